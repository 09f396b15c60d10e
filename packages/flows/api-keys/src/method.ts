import { AuthError, type Method, type Principal } from '@bearerkit/core';
import {
  type Authenticated,
  type Credential,
  createPrincipal,
  type RequestView,
} from '@bearerkit/core/extend';
import {
  accessEnded,
  asUnavailable,
  inBackground,
  isWithin,
  LRUCache,
  notify,
  oauthChallenge,
  originOf,
  warn,
  withOrigin,
} from '@bearerkit/core/internal';
import type { Grants } from './grants.ts';
import { hasPrefix } from './key-format.ts';
import { findKey } from './key-sources.ts';
import { keyFinder } from './look-up.ts';
import type { ApiKeyClaims, ApiKeyOwner, Settings } from './options.ts';
import { accountOf } from './owners.ts';
import { changeRecord, type StoredKey } from './records.ts';

const MAX_REMEMBERED_USES = 10_000;

async function checkOwner(settings: Settings, principal: Principal<ApiKeyClaims>): Promise<void> {
  let answer: unknown;
  try {
    const asked = settings.checkOwner?.(principal.claims.owner, principal);
    answer = await settings.inTime('`checkOwner`', asked);
  } catch (error) {
    throw asUnavailable(error, '`checkOwner`');
  }
  if (answer === true) return;
  throw new AuthError('token_inactive', {
    hint: `\`checkOwner\` did not return true for the owner of the API key ${principal.subject}.`,
  });
}

/** Gives a function that notes a key's use, and writes it down if the last note is old. */
function lastUseRecorder(settings: Settings) {
  const { lastUseIntervalMs, onEvent } = settings;
  // Keeps a burst of requests, or a store that takes no writes, from causing a write each.
  const tried = new LRUCache<string, number>({ max: MAX_REMEMBERED_USES });
  // A clock that was far ahead must not keep later uses from being written.
  const isDue = ({ lastUsedAt = -Infinity }: StoredKey, time: number): boolean =>
    Math.abs(time - lastUsedAt) >= lastUseIntervalMs;

  function report(cause: unknown): void {
    const hint = 'The last use of an API key could not be written. The key still works.';
    if (onEvent) notify(() => onEvent({ type: 'store_failed', hint, cause }));
    else warn(hint);
  }

  return (owner: ApiKeyOwner, key: StoredKey, time: number): void => {
    if (!isDue(key, time) || isWithin(tried.get(key.id) ?? -Infinity, lastUseIntervalMs, time)) {
      return;
    }
    tried.set(key.id, time);
    // A swap that only changes a key which is still there, so it brings no revoked one back.
    const writing = changeRecord(settings, owner, ({ keys }) => {
      const stored = keys.find(({ id }) => id === key.id);
      if (!stored || !isDue(stored, time)) return undefined;
      return {
        keys: keys.map((each) => (each === stored ? { ...each, lastUsedAt: time } : each)),
      };
    });
    inBackground(writing.catch(report));
  };
}

/** A key's Principal with only those scopes that its owner may still grant. */
async function withScopesToday(
  whole: Principal<ApiKeyClaims>,
  key: StoredKey,
  owner: Principal | undefined,
  flows: readonly Grants[],
): Promise<Principal<ApiKeyClaims>> {
  const answers = await Promise.all(flows.map((grants) => grants.today(key, owner))).catch(
    (error) => {
      throw asUnavailable(error, '`enrich` or `grantableScopes`');
    },
  );
  if (!answers.some(Boolean)) {
    throw accessEnded(
      `\`enrich\` refuses the owner of the API key ${key.id}, or gives another tenant.`,
    );
  }
  const scopes = key.scopes.filter((scope) => answers.some((each) => each?.includes(scope)));
  if (scopes.length === key.scopes.length) return whole;
  return withOrigin(createPrincipal<ApiKeyClaims>({ ...whole, scopes }), originOf(whole));
}

/** `flows` grows with each call of `keys.flow`. */
export function keyMethod(settings: Settings, flows: readonly Grants[]): Method<ApiKeyClaims> {
  const { standing, prefix, now } = settings;
  const isOurs = (text: string): boolean => hasPrefix(text, prefix);
  const findInStore = keyFinder(settings);
  const recordUse = lastUseRecorder(settings);

  async function authenticate(
    { value }: Credential,
    request: RequestView,
  ): Promise<Authenticated<ApiKeyClaims>> {
    const { found, hasEnded: knownToHaveEnded } = await findInStore(value);
    const { key, end, credential, principal: whole } = found;
    const { owner } = whole.claims;
    const time = now();
    if (time >= end) {
      const what = end === key.expiresAt ? 'The life' : 'The grace period of a replaced secret';
      throw new AuthError('token_expired', { hint: `${what} of the API key ${key.id} is over.` });
    }
    const [hasEnded, person] = await Promise.all([
      knownToHaveEnded ?? standing.hasEnded(credential),
      standing.owner(owner, request),
    ]);
    // Another request may have found the owner's row changed since the endings were read.
    if (hasEnded || (person?.isInAppTable && (await standing.hasEnded(credential)))) {
      throw accessEnded(`The API key ${key.id} ended with its owner’s access.`);
    }
    const isBounded = !key.byApp && flows.length > 0;
    const principal = isBounded
      ? await withScopesToday(whole, key, accountOf(person, owner), flows)
      : whole;
    if (settings.checkOwner) await checkOwner(settings, principal);
    recordUse(owner, key, time);
    // No `token`: a key is for this API alone, and must not be handed to the next service.
    return { principal, narrow: true };
  }

  return {
    find: (request) => findKey(request, isOurs),
    authenticate,
    challenge: (error, defaults) => oauthChallenge('Bearer', error, defaults),
    missingHint: `An API key starts with \`${prefix}_\`, and goes in \`Authorization: Bearer …\` or \`X-API-Key\`.`,
    keysOnly: true,
    standings: [standing],
  };
}
