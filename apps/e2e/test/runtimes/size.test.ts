import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bundle } from './bundle.ts';

test.each(['cognito', 'okta', 'supabase', 'auth0', 'google', 'keycloak', 'azure'])(
  'core, %s and the Fetch adapter are under 45 KB minified and gzipped',
  async (name) => {
    const contents = `
    import { ${name} } from '@bearerkit/${name}';
    import { createAuth, hasScope } from '@bearerkit/fetch';
    const guard = createAuth(${name}.fromEnv()).require(hasScope('orders:read'));
    export default { fetch: guard((_request, { subject }) => new Response(subject)) };`;
    const stdin = { contents, resolveDir: import.meta.dirname };
    const code = await bundle('', 'workerd', { entryPoints: [], stdin, minify: true });
    const bytes = gzipSync(code, { level: 9 }).length;
    console.info(`${name}: ${bytes} bytes gzipped, ${Buffer.byteLength(code)} minified`);
    expect(code).toContain(`("${name}",`);
    expect(bytes).toBeLessThan(45_000);
  },
);
