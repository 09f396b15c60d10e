import { type LookupOptions, lookup, type Verifier } from '@bearerkit/core';
import {
  checkOptionNames,
  choiceOption,
  type Environment,
  OPAQUE_OPTIONS,
} from '@bearerkit/core/internal';
import { withFromEnv } from './environment.ts';
import { type DynamoTokenClaims, findCaller } from './find-caller.ts';
import { openTables, TABLES_OPTIONS, type TokenTablesOptions } from './settings.ts';

/** Options of {@link dynamoTokens}: where the tables are, and those of `lookup`. */
export interface DynamoTokensOptions<TSchema = unknown>
  extends TokenTablesOptions,
    LookupOptions<DynamoTokenClaims, TSchema> {
  /** The Principal's issuer. Default: `dynamodb`. */
  issuer?: string;
  /** Which of a user's attributes a token's `user` holds. Default: `username`. */
  userKey?: 'username' | 'id';
}

function createDynamoTokens<TSchema = unknown>(
  options: DynamoTokensOptions<TSchema> = {},
): Verifier<DynamoTokenClaims & TSchema> {
  checkOptionNames('dynamoTokens', options, [
    ...new Set([...TABLES_OPTIONS, 'userKey', 'issuer', ...OPAQUE_OPTIONS] as const),
  ]);
  const tables = openTables('dynamoTokens', options);
  const userKey = choiceOption('userKey', options.userKey, ['username', 'id']);
  const forLookup = Object.entries(options).filter(([name]) =>
    OPAQUE_OPTIONS.some((known) => known === name),
  );
  return lookup<DynamoTokenClaims, TSchema>((token) => findCaller(tables, userKey, token), {
    ...Object.fromEntries(forLookup),
    issuer: options.issuer ?? 'dynamodb',
  });
}

/**
 * Verifies opaque tokens that are kept in DynamoDB, beside their users. An unknown token is
 * `token_inactive`, an expired one `token_expired`, and one without a user `user_not_found`.
 *
 * @example
 * const auth = createAuth(dynamoTokens({ tablePrefix: 'prod-' }));
 */
export const dynamoTokens: {
  <TSchema = unknown>(
    options?: DynamoTokensOptions<TSchema>,
  ): Verifier<DynamoTokenClaims & TSchema>;
  /**
   * Reads `AWS_REGION`, `DYNAMO_ENDPOINT` and `DYNAMO_TABLE_PREFIX`, and picks a local endpoint
   * under `IS_OFFLINE` or `AWS_SAM_LOCAL`.
   */
  fromEnv<TSchema = unknown>(
    overrides?: DynamoTokensOptions<TSchema>,
    env?: Environment,
  ): Verifier<DynamoTokenClaims & TSchema>;
} = withFromEnv(createDynamoTokens);
