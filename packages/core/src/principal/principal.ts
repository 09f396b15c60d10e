import { deepFreeze, isObject } from '../support/json.ts';

/** The claims of a token, before a preset or a schema gives them a type. */
export type Claims = Readonly<Record<string, unknown>>;

/** A service that acts for the caller (RFC 8693 §4.1). */
export interface Actor {
  readonly subject: string;
  /** Only where the token names one. */
  readonly issuer?: string;
}

/** Who is calling. Deeply frozen and JSON-serialisable, `user` aside. It never holds the token. */
export interface Principal<TClaims = Claims, TUser = unknown> {
  /** The issuer in canonical form, whatever `iss` said. Store it together with `subject`. */
  readonly issuer: string;
  readonly subject: string;
  readonly kind: 'user' | 'machine' | 'unknown';
  readonly clientId?: string;
  /** Who acts for the caller, from the outermost `act` claim. */
  readonly actor?: Actor;
  readonly tenant?: string;
  readonly email?: string;
  readonly emailVerified?: boolean;
  readonly scopes: readonly string[];
  readonly roles: readonly string[];
  readonly groups: readonly string[];
  readonly permissions: readonly string[];
  /** The fields that are not known in full: never read, left out as too long, or unreadable. */
  readonly incomplete?: readonly string[];
  /** Seconds since the epoch. */
  readonly expiresAt?: number;
  readonly claims: TClaims;
  /** The app's own record, from `enrich`. */
  readonly user: TUser;
}

/** Fields to lay over a Principal. One that is named but `undefined` is removed. */
export type Changes<TFields> = { readonly [Field in keyof TFields]?: TFields[Field] | undefined };

/** Principal fields straight from claims. A value that cannot be read counts as absent. */
export type PrincipalFields = { readonly [Field in keyof Principal]?: unknown };

export const LISTS = ['scopes', 'roles', 'groups', 'permissions'] as const;
const EMPTY: readonly string[] = Object.freeze([]);

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';

/** An id that came as a row's number. One that JSON may have rounded could be somebody else's. */
export const numberAsText = (id: unknown): unknown => (Number.isSafeInteger(id) ? String(id) : id);

/** Directories that keep every attribute as a list give one value as a list of one. */
const oneValue = (value: unknown): unknown =>
  numberAsText(Array.isArray(value) && value.length === 1 ? value[0] : value);

/** A flag, which providers also write as text. Anything else says nothing. */
export function flagOf(value: unknown): boolean | undefined {
  const flag = oneValue(value);
  if (typeof flag === 'string' && /^(true|false)$/i.test(flag)) return /^t/i.test(flag);
  return typeof flag === 'boolean' ? flag : undefined;
}

// A bare string must never stand in for a list: `includes` would match any part of it.
export function toList(value: unknown): readonly string[] {
  if (!Array.isArray(value)) return isText(value) ? Object.freeze([value]) : EMPTY;
  // A loop, since `filter` is slow on a frozen list.
  const texts: string[] = [];
  for (const item of value) if (isText(item)) texts.push(item);
  return texts.length === 0 ? EMPTY : Object.freeze(texts);
}

// Such as `[a, b]`, `a,b` or `a%2Cb`. Which of these marks separate names is anybody's guess.
const MAY_HOLD_SEVERAL = /[\s,;|["%]/;
const NOT_BY_SPACES = /[\t\n,;["]/;

/** Whether a value is text in which only spaces can separate names. */
export const isSpacedList = (value: unknown): boolean =>
  typeof value === 'string' && !NOT_BY_SPACES.test(value);

/** A Set, rows, a promise or a list written as text may hold anything, which `not` must know. */
function isReadable(list: (typeof LISTS)[number], value: unknown): boolean {
  if (!Array.isArray(value)) {
    const pattern = list === 'scopes' ? NOT_BY_SPACES : MAY_HOLD_SEVERAL;
    return typeof value === 'string' && !pattern.test(value);
  }
  for (const item of value) {
    if (list === 'scopes' ? !isSpacedList(item) : typeof item !== 'string') return false;
  }
  return true;
}

/** Reads an `act` claim, or the actor of another Principal. */
function actorOf(value: unknown): Actor | undefined {
  if (!isObject(value)) return undefined;
  const subject = value.sub ?? value.subject;
  const issuer = value.iss ?? value.issuer;
  if (!isText(subject)) return undefined;
  if (issuer === undefined) return Object.freeze({ subject });
  return isText(issuer) ? Object.freeze({ subject, issuer }) : undefined;
}

/** Builds a frozen Principal. `scopes` may be a list or space-separated text. */
export function createPrincipal<TClaims = Claims, TUser = unknown>(
  fields: PrincipalFields & { readonly issuer: string; readonly subject: string },
): Principal<TClaims, TUser> {
  const { kind, scopes, claims = {} } = fields;
  const principal: { -readonly [Field in keyof Principal]?: Principal[Field] } = {
    issuer: fields.issuer,
    subject: fields.subject,
    kind: kind === 'user' || kind === 'machine' ? kind : 'unknown',
    scopes: toList(typeof scopes === 'string' ? scopes.split(' ') : scopes),
    roles: toList(fields.roles),
    groups: toList(fields.groups),
    permissions: toList(fields.permissions),
    claims: deepFreeze(claims as Claims),
  };
  const actor = fields.actor ? actorOf(fields.actor) : undefined;
  const clientId = oneValue(fields.clientId);
  const tenant = oneValue(fields.tenant);
  const email = oneValue(fields.email);
  const flag = flagOf(fields.emailVerified);
  if (isText(clientId)) principal.clientId = clientId;
  if (actor) principal.actor = actor;
  if (isText(tenant)) principal.tenant = tenant;
  if (isText(email)) principal.email = email;
  if (flag !== undefined) principal.emailVerified = flag;
  if (Number.isFinite(fields.expiresAt)) principal.expiresAt = fields.expiresAt as number;

  const unreadable: string[] = [];
  for (const list of LISTS) {
    const value = fields[list];
    if (value !== undefined && value !== null && !isReadable(list, value)) unreadable.push(list);
  }
  if (fields.actor && !actor) unreadable.push('actor');
  const stated = toList(fields.incomplete);
  const incomplete =
    unreadable.length > 0 ? toList([...new Set([...stated, ...unreadable])]) : stated;
  if (incomplete.length > 0) principal.incomplete = incomplete;
  if (fields.user !== undefined) principal.user = fields.user;
  return Object.freeze(principal) as Principal<TClaims, TUser>;
}

/** Whether the fields name somebody, as every Principal must. */
export function namesCaller(
  fields: PrincipalFields,
): fields is PrincipalFields & { issuer: string; subject: string } {
  return isText(fields.issuer) && isText(fields.subject);
}

/** Maps the claims of RFC 9068, RFC 7662 and OpenID Connect, for issuers without a preset. */
export function standardMapping(claims: Claims): PrincipalFields {
  const subject = numberAsText(claims.sub);
  const clientId = oneValue(claims.client_id ?? claims.azp);
  const signedIn = (claims.auth_time ?? '') === '' ? 'unknown' : 'user';
  return {
    subject,
    // RFC 9068 §2.2: with no user involved, `sub` names the client.
    kind: isText(subject) && subject === clientId ? 'machine' : signedIn,
    clientId,
    actor: claims.act,
    email: claims.email,
    emailVerified: claims.email_verified,
    scopes: claims.scope ?? claims.scp,
    roles: claims.roles,
    groups: claims.groups,
    permissions: claims.permissions,
    // OpenID Connect Core §5.6.2: these claims are kept somewhere else.
    incomplete: isObject(claims._claim_names) ? Object.keys(claims._claim_names) : undefined,
  };
}
