import { AuthError, type Principal } from '@bearerkit/core';
import { createPrincipal, sha256 } from '@bearerkit/core/extend';
import { type CredentialFacts, LRUCache, withOrigin } from '@bearerkit/core/internal';
import { tagIn } from './key-format.ts';
import type { ApiKeyClaims, Settings } from './options.ts';
import { factsOf, parseRecord, recordName, removeKeys, type StoredKey } from './records.ts';

/** A key, as the store has just given it. */
interface FoundKey {
  /** The name and the text of its owner's record. */
  readonly name: string;
  readonly text: string;
  readonly key: StoredKey;
  /** When the secret that was shown stops working, in milliseconds. */
  readonly end: number;
  readonly credential: CredentialFacts;
  /** With all the scopes that it was made with. */
  readonly principal: Principal<ApiKeyClaims>;
}

const MAX_REMEMBERED_CHARACTERS = 4 * 2 ** 20;

/** When this secret of the key stops working, or `undefined` if it is not one of the key's. */
function endOf(key: StoredKey, digest: string): number | undefined {
  // These are digests, so the time that comparing takes says nothing about a secret.
  if (key.digest === digest) return key.expiresAt ?? Infinity;
  return key.replaced?.find((old) => old.digest === digest)?.until;
}

function nameFor(settings: Settings, value: string): Promise<string> {
  const tag = tagIn(value, settings.prefix);
  if (tag) return recordName(settings, tag);
  throw new AuthError('token_malformed', {
    hint: 'The API key has the wrong length or checksum. Was it mistyped or cut short?',
  });
}

function keyIn(
  settings: Settings,
  name: string,
  text: string | undefined,
  digest: string,
): FoundKey {
  const { issuer, standing } = settings;
  const record = text === undefined ? undefined : parseRecord(text);
  const key = record?.keys.find((each) => endOf(each, digest) !== undefined);
  if (!text || !record || !key) {
    throw new AuthError('token_inactive', {
      hint: 'The API key is not in the store. It was revoked or replaced, has expired, was made under another `issuer`, or the store has lost it.',
    });
  }
  const { owner } = record;
  const end = endOf(key, digest) as number;
  const principal = createPrincipal<ApiKeyClaims>({
    issuer,
    subject: key.id,
    kind: 'machine',
    tenant: key.tenant,
    scopes: key.scopes,
    // Its owner may have any of these, so `not(hasRole('suspended'))` must not pass.
    incomplete: ['roles', 'groups', 'permissions'],
    expiresAt: Math.floor(end / 1000),
    claims: { token_use: 'api_key', owner, name: key.name },
  });
  const credential = factsOf(key, owner, issuer);
  const { id } = key;
  const revoke = () => removeKeys(settings, owner, (each) => each.id === id);
  const origin = { credential, standing, end: revoke };
  return { name, text, key, end, credential, principal: withOrigin(principal, origin) };
}

/**
 * Gives a function that finds a key in the store, or rejects with a 401. For a key that it has seen
 * before, it learns in the same round trip whether that has ended with its owner's access.
 */
export function keyFinder(
  settings: Settings,
): (value: string) => Promise<{ found: FoundKey; hasEnded?: boolean }> {
  const { store, standing } = settings;
  // The record is read at each use. Only its parsing is spared, while its text stays the same.
  const known = new LRUCache<string, FoundKey>({
    maxSize: MAX_REMEMBERED_CHARACTERS,
    sizeCalculation: ({ text }) => text.length,
  });

  return async (value) => {
    const digest = await sha256(value);
    const last = known.get(digest);
    const name = last?.name ?? (await nameFor(settings, value));
    const [text, hasEnded] = await Promise.all([
      store.get(name),
      last && standing.hasEnded(last.credential),
    ]);
    if (last && last.text === text) return { found: last, hasEnded };
    known.delete(digest);
    const found = keyIn(settings, name, text, digest);
    known.set(digest, found);
    return { found };
  };
}
