import type { UserRecord } from '@bearerkit/core/extend';

/** The fields that every account has. */
interface AccountFields {
  readonly id: string;
  /** In lower case. A user whom `link` made has none unless the provider had verified it. */
  readonly email?: string;
  readonly emailVerified: boolean;
  readonly roles: readonly string[];
  readonly hasPassword: boolean;
  /** ISO 8601. */
  readonly createdAt: string;
  readonly updatedAt: string;
}

/** A user as clients and your code see them. It holds nothing secret. */
export type Account<TProfile = Record<string, unknown>> = AccountFields & Partial<TProfile>;

export function toAccount(user: UserRecord): Account {
  const fields = {
    id: user.id,
    email: user.email,
    emailVerified: user.emailVerified,
    roles: user.roles,
    hasPassword: user.passwordHash !== undefined,
    createdAt: new Date(user.createdAt).toISOString(),
    updatedAt: new Date(user.updatedAt).toISOString(),
  };
  // A literal that starts with a spread is several times slower on Node 20.
  return Object.assign({ id: user.id, ...user.profile }, fields);
}
