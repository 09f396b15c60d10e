import { addGuards, createAuth } from '@bearerkit/graphql';
import { buildSchema, execute, parse } from 'graphql';
import type { Report } from '../report/report.ts';
import { callers, compare, expectThat, type Pair } from './compare.ts';

const SCOPE = '@requires(scopes: ["orders:read"])';

/** Only `execute` and the context are timed, so a server's parsing and HTTP do not hide the guards. */
export async function graphqlFields(): Promise<Report> {
  const { verifier, usual, large } = await callers();
  const auth = createAuth(verifier);
  const context = auth.optional();

  function pair(
    title: string,
    fields: number,
    rows: number,
    directiveOf: (n: number) => string,
    authorization = usual,
  ): Pair {
    const names = Array.from({ length: fields }, (_, n) => `f${n}`);
    const typeDefs = (guardOf: typeof directiveOf): string => `
      directive @own on FIELD_DEFINITION
      type Query { rows: [Row] ${guardOf(0)} }
      type Row { ${names.map((name, n) => `${name}: Int ${guardOf(n)}`).join(' ')} }`;
    const plain = buildSchema(typeDefs(() => ''));
    const guards = { ...auth.guards, own: () => true };
    const guarded = addGuards(buildSchema(auth.typeDefs() + typeDefs(directiveOf)), guards);
    const document = parse(`{ rows { ${names.join(' ')} } }`);
    const row = Object.fromEntries(names.map((name) => [name, 1]));
    const rootValue = { rows: Array.from({ length: rows }, () => row) };
    async function run(schema: typeof plain, contextValue: object): Promise<void> {
      const { errors } = await execute({ schema, document, rootValue, contextValue });
      expectThat(!errors, 'a result without errors');
    }
    const request = () => ({
      req: { method: 'POST', url: '/graphql', headers: { authorization } },
    });
    return {
      title,
      // A round must span several garbage collections, or its median leaves them out for one side.
      calls: Math.ceil(200_000 / (fields * rows + 20)),
      open: () => run(plain, request()),
      guarded: async () => run(guarded, await context(request())),
    };
  }

  return compare('GraphQL', [
    pair('1 field', 1, 1, () => SCOPE),
    pair('1,000 fields', 1000, 1, () => SCOPE),
    pair(
      '1,000 fields, 300 rules',
      1000,
      1,
      (n) => `@requires(roles: "department-${n % 300}")`,
      large,
    ),
    pair('1,000 rows of 10', 10, 1000, () => SCOPE),
    pair('the same, own guard', 10, 1000, () => '@own'),
  ]);
}
