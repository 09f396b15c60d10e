import { FlowError } from '@bearerkit/core';
import type { UserRecord } from '@bearerkit/core/extend';
import { invalidField, isObject, parseObject, quote } from '@bearerkit/core/internal';
import type {
  AuthenticationResponseJSON,
  AuthenticatorTransportFuture,
  RegistrationResponseJSON,
} from '@simplewebauthn/server';
import { digest } from '../secrets.ts';
import type { Settings } from '../settings.ts';
import { ALGORITHMS, isUsableKey } from './passkey-keys.ts';
import type { RelyingParty } from './relying-party.ts';
import { factorsOf, type Spend, type StoredPasskey, withFactors } from './stored.ts';

type PasskeyParts = Settings & { readonly passkeys: RelyingParty };

/** What a challenge was made for. It counts for nothing else. */
type Purpose = ['create' | 'get', UserRecord | undefined];

const CHALLENGE_SECONDS = 300;
const MAX_PASSKEYS = 20;
// WebAuthn §7.1 allows an id 1,023 bytes. An RSA key of 8,192 bits fits the second limit.
const [MAX_ID_LENGTH, MAX_KEY_BYTES] = [1364, 1100];
const TRANSPORTS = ['ble', 'cable', 'hybrid', 'internal', 'nfc', 'smart-card', 'usb'];

const library = () => import('@simplewebauthn/server');
const helpers = () => import('@simplewebauthn/server/helpers');

const refused = (hint: string, cause?: unknown): FlowError =>
  new FlowError(403, 'passkey_refused', 'The passkey was not accepted.', {
    field: 'passkey',
    hint,
    cause,
  });

/** The library's message names the check. It may quote the client, and so is quoted in turn. */
function failedCheck(cause: unknown): never {
  const reason = cause instanceof Error ? cause.message : 'It is malformed';
  throw refused(`It failed a check: ${quote(reason)}.`, cause);
}

const bytesOf = (text: unknown) => Buffer.from(typeof text === 'string' ? text : '', 'base64url');

const descriptorsOf = (user: UserRecord) =>
  (factorsOf(user).passkeys ?? []).map(({ id, transports }) => ({
    id,
    transports: transports as AuthenticatorTransportFuture[],
  }));

/** A form sends it as text. The library checks the rest of its shape. */
function credentialField<T>(value: unknown): T {
  const credential = typeof value === 'string' ? parseObject(value) : value;
  if (isObject(credential) && isObject(credential.response)) return credential as T;
  throw invalidField('passkey', "must be the JSON of the browser's credential.");
}

/** We ask for no attestation. To check one, the library would fetch addresses in its certificates. */
async function refuseCertificates({ response }: RegistrationResponseJSON): Promise<void> {
  const { decodeAttestationObject, isoBase64URL } = await helpers();
  const hasNone = async (): Promise<boolean> => {
    const attestation = decodeAttestationObject(isoBase64URL.toBuffer(response.attestationObject));
    const format = attestation.get('fmt');
    return format === 'none' || (format === 'packed' && !attestation.get('attStmt').get('x5c'));
  };
  if (!(await hasNone().catch(failedCheck)))
    throw refused('It has an attestation, and none was asked for.');
}

/** Why the passkey cannot stand in for the user's password, if it cannot. */
function onlyASecondFactor(user: UserRecord, passkey: StoredPasskey): string | undefined {
  // Whoever finds a security key that has no PIN can give it one.
  if (!passkey.verifiesUser) return 'It was added without user verification';
  // Otherwise somebody whom their provider has dismissed would keep a way in.
  if (user.passwordHash === undefined) return 'The user has no password for it to stand in for';
  return passkey.awaitsPassword && 'It has not been used with the new password yet';
}

const keyOf = ({ issuer }: Settings, [action, user]: Purpose, challenge: string): string =>
  `passkey-challenge:v1:${digest(JSON.stringify([issuer, action, user?.id, user?.securityStamp, challenge]))}`;

async function keepChallenge(settings: Settings, purpose: Purpose, challenge: string) {
  const expiresAt = String(settings.now() + CHALLENGE_SECONDS * 1000);
  await settings.store.set(keyOf(settings, purpose, challenge), expiresAt, CHALLENGE_SECONDS);
}

/** Uses up the challenge that was answered, and gives what the library must find. */
async function expectations(parts: PasskeyParts, purpose: Purpose, clientDataJSON: unknown) {
  const { store, now } = parts;
  const { domain, origins } = parts.passkeys;
  const { challenge, origin, crossOrigin } = parseObject(bytesOf(clientDataJSON).toString()) ?? {};
  if (typeof challenge !== 'string') throw refused('Its `clientDataJSON` is malformed.');
  if (!origins.includes(origin as string))
    throw refused(
      `Its origin is ${quote(origin)}. If that is yours, add it to \`passkeys.origins\`.`,
    );
  if (crossOrigin === true) throw refused("It was used in a frame of another origin's page.");
  const key = keyOf(parts, purpose, challenge);
  const expiresAt = await store.get(key);
  if (!(now() < Number(expiresAt) && (await store.compareAndSwap(key, expiresAt, '0', 1)))) {
    throw refused('Its challenge has expired, has been used, or was made for something else.');
  }
  return { expectedChallenge: challenge, expectedOrigin: origins, expectedRPID: domain };
}

/** What a browser needs to make a passkey. */
export async function creationOptions(parts: PasskeyParts, user: UserRecord): Promise<object> {
  const excludeCredentials = descriptorsOf(user);
  if (excludeCredentials.length >= MAX_PASSKEYS) {
    throw new FlowError(409, 'too_many_passkeys', `An account can have ${MAX_PASSKEYS} passkeys.`);
  }
  const userName = user.email ?? user.id;
  const made = await (await library()).generateRegistrationOptions({
    rpName: parts.passkeys.name,
    rpID: parts.passkeys.domain,
    timeout: CHALLENGE_SECONDS * 1000,
    userID: new TextEncoder().encode(user.id),
    userName,
    userDisplayName: userName,
    excludeCredentials,
    supportedAlgorithmIDs: ALGORITHMS,
    authenticatorSelection: { residentKey: 'preferred', userVerification: 'preferred' },
  });
  await keepChallenge(parts, ['create', user], made.challenge);
  return made;
}

/** Gives what to store. `sent` is the `toJSON()` of the credential that the browser made. */
export async function newPasskey(
  parts: PasskeyParts,
  user: UserRecord,
  sent: unknown,
  name: string,
): Promise<StoredPasskey> {
  const response = credentialField<RegistrationResponseJSON>(sent);
  const expected = await expectations(parts, ['create', user], response.response.clientDataJSON);
  await refuseCertificates(response);
  const { registrationInfo } = await (await library())
    .verifyRegistrationResponse({
      response,
      ...expected,
      requireUserVerification: false,
      supportedAlgorithmIDs: ALGORITHMS,
    })
    .catch(failedCheck);
  if (!registrationInfo) throw refused('Its attestation signature is wrong.');
  const { credential, userVerified } = registrationInfo;
  const { id, publicKey, counter, transports } = credential;
  if (!id || id.length > MAX_ID_LENGTH || publicKey.length > MAX_KEY_BYTES)
    throw refused('Its id is empty, or its id or its key is too long.');
  if (!isUsableKey((await helpers()).decodeCredentialPublicKey(publicKey)))
    throw refused('Its public key is malformed or too short, or does not fit its algorithm.');
  if (descriptorsOf(user).some((each) => each.id === id)) throw refused('The user has it already.');
  return {
    id,
    publicKey: Buffer.from(publicKey).toString('base64url'),
    counter,
    transports: TRANSPORTS.filter((each) => [transports].flat().includes(each as never)),
    verifiesUser: userVerified,
    name,
    createdAt: parts.now(),
  };
}

/** What a browser needs to ask a passkey. Without a user, it is for a sign-in by passkey alone. */
export async function requestOptions(
  parts: PasskeyParts,
  user?: UserRecord,
  mayStandAlone?: boolean,
): Promise<object> {
  const besideUser = mayStandAlone ? 'preferred' : 'discouraged';
  const made = await (await library()).generateAuthenticationOptions({
    rpID: parts.passkeys.domain,
    timeout: CHALLENGE_SECONDS * 1000,
    allowCredentials: user && descriptorsOf(user),
    userVerification: user ? besideUser : 'required',
  });
  await keepChallenge(parts, ['get', user], made.challenge);
  return made;
}

/** Checks the browser's answer. `claimed` is whom a password, a provider or a session has named. */
export async function checkPasskey(
  parts: PasskeyParts,
  sent: unknown,
  claimed?: { user: UserRecord; gavePassword: boolean },
): Promise<{ user: UserRecord; spend: Spend; standsAlone: boolean }> {
  const response = credentialField<AuthenticationResponseJSON>(sent);
  const expected = await expectations(
    parts,
    ['get', claimed?.user],
    response.response.clientDataJSON,
  );
  const handle = bytesOf(response.response.userHandle).toString();
  const user = claimed?.user ?? (await parts.users.get(handle));
  const find = (holder: UserRecord) =>
    factorsOf(holder).passkeys?.find(({ id }) => id === response.id);
  const passkey = user && (!handle || handle === user.id) && find(user);
  if (!user || !passkey) throw refused('The user has no such passkey.');
  const limit = onlyASecondFactor(user, passkey);
  if (limit && !claimed) throw refused(`${limit}, so it is only a second factor.`);
  const credential = {
    id: passkey.id,
    counter: passkey.counter,
    publicKey: Uint8Array.from(bytesOf(passkey.publicKey)),
  };
  const { verified, authenticationInfo } = await (await library())
    .verifyAuthenticationResponse({
      response,
      ...expected,
      credential,
      requireUserVerification: !claimed,
    })
    .catch(failedCheck);
  if (!verified) throw refused('Its signature is wrong.');
  const counter = authenticationInfo.newCounter;
  const spend: Spend = (current) => {
    const stored = find(current);
    // Passkeys that are synced between devices always say 0.
    if (!stored || (stored.counter > 0 && counter <= stored.counter))
      throw refused('It has been removed, or its counter has not gone up.');
    const awaitsPassword = claimed?.gavePassword ? undefined : stored.awaitsPassword;
    if (counter === 0 && awaitsPassword === stored.awaitsPassword) return {};
    const passkeys = factorsOf(current).passkeys?.map((each) =>
      each === stored ? { ...each, counter, awaitsPassword } : each,
    );
    return withFactors(current, { passkeys });
  };
  return { user, spend, standsAlone: !limit && authenticationInfo.userVerified };
}
