const core = (...paths) => paths.map((path) => `packages/core/${path}`);
const e2e = (...paths) => paths.map((path) => `apps/e2e/test/${path}`);

/**
 * The code that decides who gets in, and the tests that may kill its mutants. Both are the starts
 * of paths. List only tests that run the source in their own process: no other sees a mutant.
 */
export const AREAS = {
  jwt: {
    source: core('src/jwt/'),
    tests: core(
      'test/portable/',
      'test/verifiers/',
      'test/keys/',
      'test/runtime/',
      'test/methods/',
    ),
  },
  keys: {
    source: core('src/keys/'),
    tests: [
      ...core('test/keys/', 'test/portable/', 'test/verifiers/encrypted/', 'test/verifiers/tenant'),
      'packages/providers/',
    ],
  },
  verifiers: {
    source: core('src/verifiers/'),
    tests: [
      ...core('test/verifiers/', 'test/guard/', 'test/standing/', 'test/portable/', 'test/keys/'),
      'packages/providers/',
    ],
  },
  rules: {
    source: core('src/rules/'),
    tests: core('test/rules/', 'test/guard/'),
  },
  pipeline: {
    source: core('src/guard/pipeline', 'src/guard/identity', 'src/methods/', 'src/principal/'),
    tests: [
      ...core('test/guard/', 'test/methods/', 'test/flows/protected', 'test/rules/'),
      ...core('test/verifiers/hooks', 'test/standing/', 'test/sessions/'),
      'packages/providers/',
      ...e2e('adapters/shared', 'accounts/link'),
    ],
  },
  standing: {
    source: core('src/standing/'),
    tests: [
      ...core('test/standing/', 'test/sessions/'),
      ...['accounts/test/ending', 'api-keys/test/'].map((path) => `packages/flows/${path}`),
      ...e2e('ending-access/', 'accounts/link'),
    ],
  },
  sessions: {
    source: core('src/sessions/'),
    tests: [
      ...core('test/sessions/', 'test/standing/'),
      'packages/flows/login/test/',
      ...e2e('login/'),
    ],
  },
  accounts: {
    source: ['access', 'gate', 'caller', 'proofs', 'credentials/', 'operations/', 'users/'].map(
      (path) => `packages/flows/accounts/src/${path}`,
    ),
    tests: ['packages/flows/accounts/test/', ...e2e('accounts/')],
  },
};

/** Files that only word hints. */
export const PROSE = core('src/jwt/hints', 'src/verifiers/reports');

/** Tests under the paths above that only use another process, or a browser. */
export const OUT_OF_PROCESS = [...core('test/keys/process'), ...e2e('login/browser')];

/** The glob for the files that start with `path` and end in `ending`. */
export const globOf = (path, ending) => `${path}${path.endsWith('/') ? '**/*' : '*'}${ending}`;
