import { AuthError, FlowError, type Principal } from '@bearerkit/core';
import { createPrincipal, type FlowCall, type UserRecord } from '@bearerkit/core/extend';
import { fetchRequestView, hasFreshProof, type LoginResult } from '@bearerkit/core/internal';
import { forbidden } from '../access.ts';
import type { Parts } from '../context.ts';
import { deadSessionData } from '../credentials/session-credentials.ts';
import { emailUnverified, isFactorMissing, loginFields, type Pass } from '../gate.ts';
import { credentialProof, type Proofs, type Proven } from '../proofs.ts';
import {
  addUser,
  changeUser,
  displace,
  findByEmail,
  isUnprovenClaim,
  newUser,
} from '../users/directory.ts';
import { isPlainEmail, normalEmail } from '../users/email.ts';
import { hasIdentity, linksOf } from '../users/links.ts';
import { defaultProfile } from '../users/profile.ts';
import { isVerified } from '../users/provider-email.ts';
import { hasStamp } from '../users/stamps.ts';

const MAX_CONFLICTS = 3;

/** What a login tells `onLogin`. Without `name`, the app itself has called. */
interface Login {
  readonly request: Request;
  readonly name?: string;
}

/** Somebody whom a provider has signed in. */
interface Arrival
  extends Login,
    Pick<FlowCall, 'view'>,
    Required<Pick<Proven, 'proofs' | 'identity'>> {
  readonly principal: Principal;
}

const linkRequired = (): FlowError =>
  new FlowError(403, 'link_required', 'That email has an account. Sign in to it first.', {
    hint: 'The user signs in to the account, and within five minutes through the provider. If the provider gives out every address of that domain, list it in `providerDomains`.',
  });

/** Gives a pass, or the refusal that a second factor would lift. */
async function admit(
  { gate }: Parts,
  { view, proofs }: Arrival,
  user: UserRecord,
): Promise<Pass | FlowError> {
  const verdict = await gate(view, user, proofs);
  if (!(verdict instanceof Error) || isFactorMissing(verdict)) return verdict;
  throw verdict;
}

/**
 * Without a pass, `onLogin` still runs to its end, so that the app's own checks and changes apply.
 * The login's session is then kept back until the second factor is in.
 */
function resultOf(
  { credentials, pending, issuer }: Parts,
  { request, name, proofs, identity }: Arrival,
  user: UserRecord,
  verdict: Pass | FlowError,
): LoginResult {
  if (!(verdict instanceof Error)) return verdict.loginResult(user);
  if (name === undefined) {
    throw new FlowError(verdict.status, verdict.code, verdict.message, {
      hint: 'Only a login can go on to the second factor. Give `link` both arguments of `onLogin`.',
    });
  }
  credentials.sessions?.hold(request, async (call, held) => {
    await pending.start(call, { user, proofs, identity, held });
    throw verdict;
  });
  return { ...loginFields(issuer, user), flowData: deadSessionData(issuer) };
}

/** Links the provider to an account that the person has shown to be theirs. */
async function join(parts: Parts, arrival: Arrival, match: UserRecord): Promise<LoginResult> {
  const { identity } = arrival;
  const linked = (user: UserRecord) => {
    if (hasIdentity(user, identity)) return {};
    if (!hasStamp(user, match.securityStamp)) throw linkRequired();
    // The provider has given a leaver's address to somebody else.
    if (linksOf(user).some(({ issuer }) => issuer === identity.issuer)) {
      const message = "That email's account is linked to another user of this provider.";
      throw new FlowError(409, 'identity_taken', message);
    }
    return { identities: [...user.identities, identity], emailVerified: true };
  };
  const verdict = await admit(parts, arrival, { ...match, ...linked(match) });
  // Nothing is linked before the second factor is in.
  const user = verdict instanceof Error ? match : await changeUser(parts, match.id, linked);
  return resultOf(parts, arrival, user, verdict);
}

/** Makes an account for the person. `match` has their email, and is not theirs. */
async function welcome(parts: Parts, arrival: Arrival, match?: UserRecord): Promise<LoginResult> {
  const { access, now } = parts;
  const { principal, identity, view } = arrival;
  const { email, emailVerified, claims } = principal;
  // An address that nobody vouches for is not stored: it would keep its owner from registering.
  const keepsEmail = emailVerified && email !== undefined && isPlainEmail(email);
  const fields = { identities: [identity], ...(keepsEmail && { email, emailVerified: true }) };
  const newcomer = newUser({ ...fields, profile: await defaultProfile(parts, claims) }, now());
  if (access.isClosedToProviders) throw forbidden('register');
  const shown = { ...principal, email: newcomer.email, emailVerified: newcomer.emailVerified };
  const caller = { principal: createPrincipal(shown), user: undefined };
  await access.require('newcomer', { view, caller: async () => caller }, newcomer);
  const verdict = await admit(parts, arrival, newcomer);
  // Last, so that somebody who could not have an account anyway does not learn who has one.
  if (!keepsEmail && (match || parts.isExistingTable))
    throw emailUnverified('The provider has not verified the email.');
  if (match) await displace(parts, match);
  return resultOf(parts, arrival, await addUser(parts, newcomer), verdict);
}

async function findOrMake(parts: Parts, arrival: Arrival): Promise<LoginResult> {
  const { users, credentials, now } = parts;
  const { principal, identity, proofs } = arrival;
  const { email, emailVerified } = principal;
  const known = await users.findByIdentity(identity);
  const match = known ?? (email === undefined ? undefined : await findByEmail(parts, email));
  if (match && hasIdentity(match, identity))
    return resultOf(parts, arrival, match, await admit(parts, arrival, match));
  if (!match || !email || !emailVerified) return welcome(parts, arrival, match);

  const caller = await credentials.caller(arrival).catch((error) => {
    if (!(error instanceof AuthError) || error.status === 503) throw error;
  });
  const isSignedIn = caller?.user?.id === match.id;
  if (caller && isSignedIn && hasFreshProof(caller.principal, now)) {
    // The second factor of that sign-in counts for this one.
    return join(parts, { ...arrival, proofs: [...proofs, credentialProof(caller)] }, match);
  }
  if (isUnprovenClaim(parts, match) && !isSignedIn) return welcome(parts, arrival, match);
  // A stranger may know the password of an account whose address was never proven.
  const isSound = match.emailVerified || (!match.passwordHash && linksOf(match).length === 0);
  if (isSound && parts.ownsAddress(identity.issuer, email)) return join(parts, arrival, match);
  throw linkRequired();
}

/** Makes a provider's sign-in the sign-in of a local user, as far as `access` and the gate allow. */
export async function link(
  parts: Parts,
  given: Principal<unknown>,
  login?: Login,
): Promise<LoginResult> {
  const request = login?.request ?? new Request(parts.flow.baseUrl);
  const view = fetchRequestView(request);
  const email = normalEmail(given.email);
  const emailVerified = email !== undefined && isVerified(given as Principal);
  const principal = createPrincipal({ ...given, email, emailVerified });
  const { issuer, subject, claims } = principal;
  const at = typeof claims.auth_time === 'number' ? claims.auth_time : undefined;
  const hadFactor = await parts.policy.trustsProvider(principal);
  const proofs: Proofs = [{ by: 'provider', at, principal, hadFactor }];
  const arrival = { ...login, request, view, principal, proofs, identity: { issuer, subject } };
  for (let conflicts = 1; ; conflicts++) {
    try {
      return await findOrMake(parts, arrival);
    } catch (error) {
      // Another request may just have stored the same person or email.
      const isConflict = error instanceof FlowError && error.status === 409;
      if (!isConflict || conflicts === MAX_CONFLICTS) throw error;
    }
  }
}
