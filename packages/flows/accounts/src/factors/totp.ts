import { AuthError, ConfigError, FlowError } from '@bearerkit/core';
import type { UserRecord } from '@bearerkit/core/extend';
import { checkOptionNames, invalidField, parseObject, textOption } from '@bearerkit/core/internal';
import { digest, randomText } from '../secrets.ts';
import type { Throttle } from '../throttle/throttle.ts';
import { changeUser, type Writer } from '../users/directory.ts';
import { hasStamp } from '../users/stamps.ts';
import { seal, unseal } from './sealing.ts';
import { factorsOf, type Spend, type StoredTotp, withFactors, wrongCode } from './stored.ts';

/** 32 bytes, or the same in base64 or hex. */
type EncryptionKey = Uint8Array | string;

/** Codes from an authenticator app (RFC 6238). */
export interface TotpOptions {
  /** What the authenticator app calls yours. */
  name: string;
  /** Encrypts the secrets. In a list the first one encrypts, and all decrypt. */
  encryptionKey: EncryptionKey | readonly EncryptionKey[];
}

export interface Totp {
  readonly name: string;
  /** The newest comes first. */
  readonly keys: readonly [Uint8Array, ...Uint8Array[]];
}

type TotpParts = Writer & { readonly totp: Totp; readonly throttle: Throttle };

const FORMAT = 1;
const SETUP_SECONDS = 600;
const STEP_MS = 30_000;
// RFC 4226 asks for 128 bits, but many apps have issued 80.
const IMPORTED_SECRET = /^[A-Z2-7]{16,256}$/;

const library = () => import('otpauth');

function keyOption(value: unknown): Uint8Array {
  if (value instanceof Uint8Array && value.length === 32) return Uint8Array.from(value);
  const text = typeof value === 'string' ? value.trim() : '';
  if (/^[\da-f]{64}$/i.test(text)) return Buffer.from(text, 'hex');
  if (/^[\w+/-]{43}=?$/.test(text)) return Buffer.from(text, 'base64');
  throw new ConfigError(
    'totp.encryptionKey',
    'must be 32 bytes, as they are or in base64 or hex. Make one with: openssl rand -base64 32',
  );
}

export function totpOption(options: TotpOptions): Totp {
  checkOptionNames('totp', options, ['name', 'encryptionKey']);
  // In the label, a colon parts the app's name from the user's.
  const name = textOption('totp.name', options.name).replace(/\s*:\s*/g, ' ');
  const [newest, ...others] = [options.encryptionKey].flat();
  return { name, keys: [keyOption(newest), ...others.map(keyOption)] };
}

const setupKey = (issuer: string, id: string): string => `totp-setup:${digest(`${issuer} ${id}`)}`;

const ownerOf = (id: string): string => `totp ${id}`;

/** Gives the secret, and its stored form under the newest key. */
async function open({ keys }: Totp, id: string, stored: string) {
  for (const key of keys) {
    const secret = await unseal(key, ownerOf(id), stored);
    if (secret === undefined) continue;
    return { secret, sealed: key === keys[0] ? stored : await seal(keys[0], ownerOf(id), secret) };
  }
  return undefined;
}

/** Finds the code's time step. One either way allows for a slow hand or clock (RFC 6238 §5.2). */
async function match(
  parts: TotpParts,
  user: UserRecord,
  stored: string,
  code: string,
  lastStep = -1,
) {
  const { totp, throttle, notices, now } = parts;
  const [{ Secret, TOTP }, opened] = await Promise.all([library(), open(totp, user.id, stored)]);
  if (!opened) {
    throw new AuthError('store_unavailable', {
      hint: "No key in `totp.encryptionKey` opens the user's secret. List the one that encrypted it.",
    });
  }
  const token = code.replace(/\s/g, '');
  const step = await throttle.guessCode('totp', user.id, () => {
    if (!/^\d{6}$/.test(token)) return undefined;
    const [secret, timestamp] = [Secret.fromBase32(opened.secret), now()];
    const delta = TOTP.validate({ token, secret, timestamp, window: 1 });
    if (delta === null) return undefined;
    const found = Math.floor(timestamp / STEP_MS) + delta;
    return found > lastStep ? found : undefined;
  });
  if (step !== undefined) return { secret: opened.sealed, lastStep: step };
  if (await throttle.hasJustReachedCodeLimit('totp', user.id))
    await notices.send('wrong-codes', user);
  throw wrongCode('code');
}

/** Makes a secret, which counts for nothing until it is confirmed. */
export async function beginSecret(
  { totp, store, issuer, now }: TotpParts,
  user: UserRecord,
): Promise<object> {
  const { TOTP } = await library();
  const made = new TOTP({ issuer: totp.name, label: user.email ?? user.id });
  const secret = made.secret.base32;
  const record = {
    version: FORMAT,
    stamp: user.securityStamp,
    secret: await seal(totp.keys[0], ownerOf(user.id), secret),
    expiresAt: now() + SETUP_SECONDS * 1000,
  };
  await store.set(setupKey(issuer, user.id), JSON.stringify(record), SETUP_SECONDS);
  return { secret, uri: made.toString() };
}

/** Gives what to store, if the code is from the secret that was begun. */
export async function confirmSecret(
  parts: TotpParts,
  user: UserRecord,
  code: string,
): Promise<StoredTotp> {
  const stored = await parts.store.get(setupKey(parts.issuer, user.id));
  const { version, stamp, secret, expiresAt } = parseObject(stored ?? '') ?? {};
  // Storing the factor changes the stamp, which is what uses this record up.
  if (version !== FORMAT || !hasStamp(user, stamp) || !(parts.now() < Number(expiresAt))) {
    throw new FlowError(400, 'setup_expired', 'The set-up has expired. Start it again.');
  }
  return { id: randomText(8), ...(await match(parts, user, String(secret), code)) };
}

/** Gives what to store for a secret in base32 that the user's app has already. */
export async function importSecret(totp: Totp, id: string, given: unknown): Promise<StoredTotp> {
  const secret = typeof given === 'string' ? given.replace(/[\s=-]/g, '').toUpperCase() : '';
  if (!IMPORTED_SECRET.test(secret))
    throw invalidField('totpSecret', 'must be 16 to 256 characters of base32.');
  return { id: randomText(8), secret: await seal(totp.keys[0], ownerOf(id), secret), lastStep: -1 };
}

export async function checkCode(parts: TotpParts, user: UserRecord, code: string): Promise<Spend> {
  const stored = factorsOf(user).totp;
  if (!stored) throw wrongCode('code');
  const used = await match(parts, user, stored.secret, code, stored.lastStep);
  return (current) => {
    const { totp } = factorsOf(current);
    if (totp?.id !== stored.id || totp.lastStep >= used.lastStep) throw wrongCode('code');
    return withFactors(current, { totp: { ...totp, ...used } });
  };
}

async function reencrypt(
  parts: TotpParts,
  id: string,
): Promise<'changed' | 'unreadable' | undefined> {
  let outcome: 'changed' | 'unreadable' | undefined;
  await changeUser(parts, id, async (user) => {
    const { totp } = factorsOf(user);
    const opened = totp && (await open(parts.totp, id, totp.secret));
    outcome = totp && !opened ? 'unreadable' : undefined;
    if (!totp || !opened || opened.sealed === totp.secret) return {};
    outcome = 'changed';
    return withFactors(user, { totp: { ...totp, secret: opened.sealed } });
  });
  return outcome;
}

export async function reencryptAll(
  parts: TotpParts,
): Promise<{ changed: number; unreadable: string[] }> {
  const result = { changed: 0, unreadable: [] as string[] };
  let cursor: string | undefined;
  do {
    const page = await parts.users.list({ cursor, limit: 100 });
    for (const { id } of page.users.filter((user) => factorsOf(user).totp)) {
      const outcome = await reencrypt(parts, id).catch((error) => {
        if (error?.code !== 'account_not_found') throw error;
      });
      if (outcome === 'changed') result.changed++;
      if (outcome === 'unreadable') result.unreadable.push(id);
    }
    cursor = page.cursor;
  } while (cursor);
  return result;
}
