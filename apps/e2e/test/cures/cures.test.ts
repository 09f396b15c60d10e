// A hint names a cure that exists. To cover a further package, add its folder to FOLDERS and its
// mistakes to MISTAKES: the last tests then list each text that has no mistake yet.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../../../scripts/support/paths.ts';
import { FLOW_MISTAKES, WITHOUT_OPTION } from './flows.ts';
import { METHOD_MISTAKES } from './methods.ts';
import { given, type Mistake } from './mistake.ts';
import { namesIn, textsThatNameOptions } from './named-options.ts';
import { PRESET_MISTAKES, WITHOUT_SECRET } from './presets.ts';
import { VERIFIER_MISTAKES } from './verifiers.ts';

const FOLDERS = [
  'packages/core/src',
  'packages/flows/login/src',
  'packages/flows/client/src',
  ...readdirSync(join(ROOT, 'packages/providers')).map((name) => `packages/providers/${name}/src`),
];
const SIGN_IN_KIT = /\/src\/(flows|sessions|users)\/|\/flow\.ts$/;
const MISTAKES: Mistake[] = [
  ...VERIFIER_MISTAKES,
  ...PRESET_MISTAKES,
  ...METHOD_MISTAKES,
  ...FLOW_MISTAKES.map((each) =>
    each.name.startsWith('client') ? { ...each, run: (options) => each.run(given(options)) } : each,
  ),
];

/** Words in backticks that no mistake here can cure, each under the reason, by a part of its text. */
const NO_CURE = {
  'It says which of the given options refused or failed': [
    ['schema', '`schema` refuses'],
    ['isRevoked', '`isRevoked` refused'],
    ['isRevoked', 'cannot see which'],
    ['enrich', '`enrich` returned'],
    ['map', '`map` returned'],
    ['keyStore', 'could not be'],
    ['property', 'must differ from'],
    ['url', 'keys still come from'],
    ['url', 'is not local'],
    ['clientId', 'already ties tokens'],
    ['clientId', "token's `aud` is `clientId`"],
    ['clientId', "A person's token names"],
    ['*', 'or check of the tenant'],
    ['baseUrl', 'lacks the path of'],
  ],
  'It is advice that stands whatever the options are': [
    ['*', 'hides its preset'],
    ['isRevoked', 'does not ask this list'],
  ],
  'It is a claim, a member, a method or what a client sends': [
    ['acr', 'in `tfp` or `acr`'],
    ['acr', "The ID token's `acr` is"],
    ['acr', 'no hook drops'],
    ['organization', '`organization` asked for'],
    ['nonce', 'no `nonce`'],
    ['sessions', 'In a frame on another site'],
    ['verify', 'second argument of'],
    ['verify', 'use verify()'],
    ['verify', 'Use verify()'],
    ['verify', 'must resolve to a Principal'],
    ['audience', "your API's identifier as `audience`"],
    ['organization', 'at sign-in'],
    ['resource', 'at sign-in'],
  ],
};

const hintOf = ({ run, wrong }: Mistake): Promise<string | undefined> =>
  (async () => run(wrong))().then(
    () => undefined,
    (error) => error.hint ?? error.message,
  );

describe.each(MISTAKES)('$name', (mistake) => {
  test.each(mistake.cures)('is cured as its hint says (%#)', async (cure) => {
    const hint = await hintOf(mistake);
    expect(hint).toBeTypeOf('string');
    const named = namesIn(hint);
    for (const [option, value] of Object.entries(cure)) {
      // Taking away what was wrong needs no mention.
      if (value === undefined && Object.keys(cure).length > 1) continue;
      const suggested = named.filter(([name]) => name === option).map(([, text]) => text);
      const written = typeof value === 'string' ? `'${value}'` : String(value);
      expect(
        suggested.some((text) => text === undefined || text === written),
        hint,
      ).toBe(true);
    }
    await mistake.run({ ...mistake.wrong, ...cure });
  });
});

test.each(WITHOUT_SECRET)('%s takes no `secret`, and suggests none', async (name, run) => {
  const hint = await hintOf({ name, run, wrong: {}, cures: [] });
  expect(hint).toMatch('HS256');
  expect(hint).not.toMatch('`secret`');
});

test.each(WITHOUT_OPTION)('%s takes no `%s`, and names none', async (name, option, part, run) => {
  const hint = await hintOf({ name, run, wrong: {}, cures: [] });
  expect(hint).toMatch(part);
  expect(hint).not.toMatch(`\`${option}\``);
});

describe('the source', () => {
  const uses = textsThatNameOptions(FOLDERS, SIGN_IN_KIT).flatMap(({ named, ...text }) =>
    named.map((option) => ({ ...text, option })),
  );
  const exceptions = Object.values(NO_CURE).flat();
  const excuses = ([name, part], { option, text }) =>
    [option, '*'].includes(name) && text.includes(part);

  test('names no option that no mistake here cures', async () => {
    const cured = [];
    for (const mistake of MISTAKES) {
      cured.push({ hint: (await hintOf(mistake)) ?? '', by: mistake.cures.flatMap(Object.keys) });
    }
    const uncovered = uses
      .filter((use) => !exceptions.some((exception) => excuses(exception, use)))
      .filter(
        ({ option, isIn }) => !cured.some(({ hint, by }) => by.includes(option) && isIn(hint)),
      )
      .map(({ file, option, text }) => `${file}: \`${option}\` in: ${text}`);
    expect(uncovered).toEqual([]);
  });

  test('still has each text that is excused', () => {
    expect(exceptions.filter((exception) => !uses.some((use) => excuses(exception, use)))).toEqual(
      [],
    );
  });
});
