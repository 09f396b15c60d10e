import { createPrivateKey, type KeyObject } from 'node:crypto';
import { ConfigError } from '@bearerkit/core';
import { isObject } from '@bearerkit/core/internal';
import { KEY_SLOTS, type KeySlot, type SigningKey, signingKey } from './signing-key.ts';

/** A fake's private keys as plain JSON. Whoever holds them can sign its tokens. */
export interface SavedKeys {
  readonly version: 1;
  /** Newest first: the first key of each slot signs. `privateKey` is PKCS #8 in PEM. */
  readonly keys: readonly { readonly slot: string; readonly privateKey: string }[];
}

/** Turns keys into their stored format. */
export function saveKeys(keys: readonly SigningKey[]): SavedKeys {
  return {
    version: 1,
    keys: keys.map(({ slot, privateKey }) => ({
      slot,
      privateKey: privateKey.export({ type: 'pkcs8', format: 'pem' }).toString(),
    })),
  };
}

function fitsSlot(key: KeyObject, slot: KeySlot): boolean {
  if (slot === 'ec') return key.asymmetricKeyDetails?.namedCurve === 'prime256v1';
  return key.asymmetricKeyType === 'rsa' && (key.asymmetricKeyDetails?.modulusLength ?? 0) >= 2048;
}

function restoreKey(entry: unknown, index: number): SigningKey {
  const { slot: name, privateKey } = Object(entry);
  const slot = KEY_SLOTS.find((known) => known === name);
  let cause: unknown;
  try {
    const key = typeof privateKey === 'string' && createPrivateKey(privateKey);
    if (slot && key && fitsSlot(key, slot)) return signingKey(slot, key);
  } catch (error) {
    cause = error;
  }
  throw new ConfigError('signingKeys', `has a damaged key at position ${index}.`, { cause });
}

/** Reads the stored format. */
export function restoreKeys(saved: unknown): SigningKey[] {
  if (isObject(saved) && typeof saved.version === 'number' && saved.version !== 1) {
    throw new ConfigError('signingKeys', `has format version ${saved.version}; only 1 is known.`);
  }
  if (!isObject(saved) || saved.version !== 1 || !Array.isArray(saved.keys)) {
    throw new ConfigError('signingKeys', 'must be the object that `exportKeys()` returned.');
  }
  return saved.keys.map(restoreKey);
}
