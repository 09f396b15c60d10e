import { AuthError, type LookupResult } from '@bearerkit/core';
import { quote } from '@bearerkit/core/internal';
import type { TableRecord } from './paging.ts';
import type { OpenTable, Tables } from './settings.ts';

/** The claims that `dynamoTokens` makes of a token's record and its user's. */
export interface DynamoTokenClaims {
  /** The user's id. */
  readonly sub: string;
  readonly username?: string;
  /** The id of the token's record. */
  readonly jti?: string;
  readonly client_id?: string;
  readonly exp: number;
  /** From `createdAt`, where that is in milliseconds. */
  readonly iat?: number;
}

// DynamoDB answers a longer key with an error, which would pass for an outage.
const MAX_KEY_BYTES = 2048;
const MAX_CANDIDATES = 5;
// No time since 1973 is less in milliseconds, and none before the year 5138 is more in seconds.
const EARLIEST_MILLISECONDS = 1e11;

const isKey = (value: unknown): value is string | number =>
  typeof value === 'number' ||
  (typeof value === 'string' &&
    value !== '' &&
    new TextEncoder().encode(value).length <= MAX_KEY_BYTES);
const textOf = (value: unknown) => (isKey(value) ? String(value) : undefined);
const listOf = (value: unknown) => (value instanceof Set ? [...value] : value) as string[];

/** The index only points the way: it can lag, and may hold nothing but keys. */
async function findOne({ table, fields, records }: OpenTable, field: string, value: unknown) {
  if (!isKey(value)) return undefined;
  const page = await records.query({ [field]: value }, { limit: MAX_CANDIDATES });
  const current = await Promise.all(
    page.records.map((hit) => records.get(hit[fields.id] as string)),
  );
  const matches = current.filter((record) => record?.[field] === value);
  if (matches.length <= 1 && !page.cursor) return matches[0];
  throw new AuthError('claim_invalid', {
    hint: `Several records of ${quote(table)} have the same ${quote(field)}, so the caller is not clear.`,
  });
}

function expiryOf(record: TableRecord, field: string): number {
  const expires = record[field];
  if (typeof expires === 'number') return expires;
  if (typeof expires === 'string' && /^\d+$/.test(expires)) return Number(expires);
  throw new AuthError('claim_invalid', {
    hint: `The token's record needs ${quote(field)}, in seconds since the epoch.`,
  });
}

async function findUser(users: Tables['users'], userKey: 'username' | 'id', reference: unknown) {
  if (userKey === 'id') return isKey(reference) ? users.records.get(reference) : undefined;
  return findOne(users, users.fields.username, reference);
}

/** Who holds a token, or `undefined` for one that is not in the table. */
export async function findCaller(
  { tokens, users, now }: Tables,
  userKey: 'username' | 'id',
  token: string,
): Promise<LookupResult<DynamoTokenClaims> | undefined> {
  const record = await findOne(tokens, tokens.fields.token, token);
  if (!record) return undefined;
  const exp = expiryOf(record, tokens.fields.expires);
  const user = await findUser(users, userKey, record[tokens.fields.user]);
  if (!user && exp * 1000 <= now()) throw new AuthError('token_expired');
  if (!user) {
    throw new AuthError('user_not_found', {
      hint: `No record of ${quote(users.table)} has the token's ${quote(tokens.fields.user)} as its ${quote(users.fields[userKey])}. Is \`userKey\` right?`,
    });
  }
  const subject = String(user[users.fields.id]);
  const clientId = textOf(record[tokens.fields.client]);
  const { createdAt } = record;
  const isDated = typeof createdAt === 'number' && createdAt > EARLIEST_MILLISECONDS;
  return {
    subject,
    kind: 'user',
    clientId,
    scopes: listOf(record[tokens.fields.scope]),
    roles: listOf(user[users.fields.roles]),
    expiresAt: exp,
    // Only named attributes: the rest of a record can hold a password hash or a refresh token.
    claims: {
      sub: subject,
      username: textOf(user[users.fields.username]),
      jti: textOf(record[tokens.fields.id]),
      client_id: clientId,
      exp,
      ...(isDated && { iat: Math.floor(createdAt / 1000) }),
    },
  };
}
