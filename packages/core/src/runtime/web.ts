import { fromBase64, fromUtf8, toBase64url } from '../support/base64.ts';
import type { Algorithm, DeriveKey, KeyMaterial, Runtime, VerifySignature } from './contract.ts';

const FAMILIES: Record<string, string> = {
  HS: 'HMAC',
  RS: 'RSASSA-PKCS1-v1_5',
  PS: 'RSA-PSS',
  ES: 'ECDSA',
  Ed: 'Ed25519',
};

// A PEM does not tell WebCrypto what it holds, so each kind of key is tried.
const ONE_ALGORITHM_PER_KIND = ['RS256', 'ES256', 'ES384', 'ES512', 'EdDSA'];
const RSA_IDENTIFIER = [48, 13, 6, 9, 42, 134, 72, 134, 247, 13, 1, 1, 1, 5, 0];

/** An algorithm as WebCrypto names it, both to import a key and to verify (RFC 7518 §3.1). */
function parametersOf(algorithm: Algorithm, { crv }: KeyMaterial) {
  const name = FAMILIES[algorithm.slice(0, 2)] as string;
  if (name === 'Ed25519') return { name };
  const bits = Number(algorithm.slice(2));
  return { name, hash: `SHA-${bits}`, namedCurve: crv, saltLength: bits / 8 };
}

function importKey(material: KeyMaterial): VerifySignature {
  const keys = new Map<Algorithm, CryptoKey>();
  return async (algorithm, signedText, signature) => {
    try {
      const parameters = parametersOf(algorithm, material);
      const key =
        keys.get(algorithm) ??
        (await crypto.subtle.importKey('jwk', material, parameters, false, ['verify']));
      keys.set(algorithm, key);
      const bytes = fromBase64(signature) as Uint8Array<ArrayBuffer>;
      return await crypto.subtle.verify(
        parameters,
        key,
        bytes,
        new TextEncoder().encode(signedText),
      );
    } catch {
      return false;
    }
  };
}

/** jose reads no PKCS#1, so such a key is put in the envelope of RFC 5280 §4.1. */
function pkcs1AsSpki(pem: string): string {
  const key = fromBase64(pem.replaceAll(/-----[^-]+-----|\s/g, '')) ?? [];
  const wrap = (tag: number, content: number[]): number[] => {
    return [tag, 0x82, content.length >> 8, content.length & 0xff, ...content];
  };
  const der = wrap(0x30, [...RSA_IDENTIFIER, ...wrap(0x03, [0, ...key])]);
  return `-----BEGIN PUBLIC KEY-----\n${btoa(String.fromCharCode(...der))}\n-----END PUBLIC KEY-----`;
}

async function importPem(pem: string): Promise<CryptoKey> {
  const { importSPKI, importX509 } = await import('./lazy-jose-pem.ts');
  const read = pem.includes('BEGIN CERTIFICATE') ? importX509 : importSPKI;
  const text = pem.includes('BEGIN RSA PUBLIC KEY') ? pkcs1AsSpki(pem) : pem;
  return Promise.any(ONE_ALGORITHM_PER_KIND.map((name) => read(text, name, { extractable: true })));
}

/** The primitives on WebCrypto, for every runtime but Node. */
export const runtime: Runtime = {
  decodeText: (segment) => fromUtf8(fromBase64(segment)),
  async digest(name, data) {
    const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : new Uint8Array(data);
    return toBase64url(new Uint8Array(await crypto.subtle.digest(`SHA-${name.slice(3)}`, bytes)));
  },
  importKey,
  async exportJwk(key) {
    const source = typeof key === 'string' ? await importPem(key) : key;
    const { kty, n, e, crv, x, y } = await crypto.subtle.exportKey('jwk', source);
    return { kty, n, e, crv, x, y };
  },
};

export const deriveKey: DeriveKey = async (secret, info) => {
  const encode = (text: string) => new TextEncoder().encode(text);
  const key = await crypto.subtle.deriveKey(
    { name: 'HKDF', hash: 'SHA-256', salt: new Uint8Array(), info: encode(info) },
    await crypto.subtle.importKey('raw', encode(secret), 'HKDF', false, ['deriveKey']),
    { name: 'AES-GCM', length: 256 },
    false,
    ['encrypt', 'decrypt'],
  );
  return {
    async encrypt(iv, text) {
      const sealed = await crypto.subtle.encrypt({ name: 'AES-GCM', iv }, key, encode(text));
      return toBase64url(new Uint8Array(sealed));
    },
    decrypt(ivText, data) {
      const [iv, sealed] = [fromBase64(ivText), fromBase64(data)];
      if (!iv || !sealed) return undefined;
      return crypto.subtle.decrypt({ name: 'AES-GCM', iv }, key, sealed).then(
        (plain) => fromUtf8(new Uint8Array(plain)),
        () => undefined,
      );
    },
  };
};
