import type { Store } from '../../store/store.ts';
import { toBase64url } from '../../support/base64.ts';

/** What a proof's nonce is worth, and the one that the client should use from now on. */
interface NonceVerdict {
  readonly accepted: boolean;
  readonly next: string | undefined;
}

const PERIOD_SECONDS = 300;
const NONCE = /^(\d{1,12})\.[\w-]{22}$/;

const keyOf = (period: number): string => `dpop-nonce:v1:${period}`;

/** The first process to need a period's nonce draws it, and the others read it. */
async function nonceOf(store: Store, period: number): Promise<string> {
  const key = keyOf(period);
  const known = await store.get(key);
  if (known !== undefined) return known;
  const drawn = `${period}.${toBase64url(crypto.getRandomValues(new Uint8Array(16)))}`;
  if (await store.compareAndSwap(key, undefined, drawn, 3 * PERIOD_SECONDS)) return drawn;
  return (await store.get(key)) ?? drawn;
}

/** RFC 9449 §9. Takes the nonce of this period, of the last, and of the next from a fast clock. */
export async function checkNonce(store: Store, nonce: unknown, now: number): Promise<NonceVerdict> {
  const current = Math.floor(now / 1000 / PERIOD_SECONDS);
  const period = Number(typeof nonce === 'string' ? NONCE.exec(nonce)?.[1] : undefined);
  const accepted = Math.abs(period - current) <= 1 && (await store.get(keyOf(period))) === nonce;
  const isNewest = accepted && period >= current;
  return { accepted, next: isNewest ? undefined : await nonceOf(store, current) };
}
