import type { Principal } from '@bearerkit/core';
import type { UserIdentity, UserRecord } from '@bearerkit/core/extend';
import type { NewSession } from '@bearerkit/core/internal';
import type { Caller, SignIn } from './caller.ts';

/** How a caller showed who they are. `at` is when, in seconds since the epoch, if that is known. */
export type Proof = OwnProof | ProviderProof | CredentialProof;

interface OwnProof {
  /** A `code` is from an app or a recovery code. A `verified-passkey` stands in for the password too. */
  readonly by: 'password' | 'code' | 'passkey' | 'verified-passkey';
  readonly at: number;
}

interface ProviderProof {
  readonly by: 'provider';
  readonly at: number | undefined;
  readonly principal: Principal<unknown>;
  /** The app says that the provider has checked a second factor. */
  readonly hadFactor: boolean;
}

interface CredentialProof {
  readonly by: 'credential';
  readonly at: number | undefined;
  readonly principal: Principal;
  readonly signIn: SignIn;
  /** A credential that replaces this one ends no later. */
  readonly endsAt: number | undefined;
}

/** The caller's credential, as the proof on which they get the next one. */
export function credentialProof({ principal, signIn = {} }: Caller): CredentialProof {
  const endsAt = principal.expiresAt;
  return { by: 'credential', at: signIn.signedInAt, endsAt, principal, signIn };
}

/** Why the caller is taken for the user, and then what else they showed. */
export type Proofs = readonly [
  Proof & { readonly by: 'password' | 'verified-passkey' | 'provider' | 'credential' },
  ...Proof[],
];

/** The client gets its session in the answer, and no cookies. */
export type Delivery = 'token' | undefined;

/** A user as they were when the caller showed the proofs. */
export interface Proven {
  readonly user: UserRecord;
  readonly proofs: Proofs;
  readonly deliver?: Delivery;
  /** Who they are at the provider that they came through. It is linked once they are let in. */
  readonly identity?: UserIdentity;
  /** The session that the provider's login would have started. */
  readonly held?: NewSession;
}

export const withProof = (proven: Proven, proof: Proof): Proven => ({
  ...proven,
  proofs: [...proven.proofs, proof],
});

/** What the gate has decided about a credential. */
export interface Terms extends SignIn {
  /** It ends by then, even if its usual lifetime is longer. In seconds since the epoch. */
  readonly endsAt: number | undefined;
}

/** In the words of RFC 8176, and `pop` for a key that may be in hardware or not. */
function methodsOf(proof: Proof): readonly string[] {
  if (proof.by === 'credential') return proof.signIn.amr ?? [];
  if (proof.by === 'provider') return proof.hadFactor ? ['mfa'] : [];
  if (proof.by === 'password') return ['pwd'];
  return [proof.by === 'code' ? 'otp' : 'pop', 'mfa'];
}

/** A sign-in dates from its second factor, if it had one. */
export function termsOf(proofs: Proofs): Terms {
  const [first] = proofs;
  const factor = proofs.find(({ by }) => by === 'code' || by === 'passkey');
  const factorAtProvider =
    (first.by === 'provider' && first.hadFactor) ||
    (first.by === 'credential' && first.signIn.factorAtProvider);
  return {
    signedInAt: (factor ?? first).at,
    endsAt: first.by === 'credential' ? first.endsAt : undefined,
    amr: [...new Set(proofs.flatMap(methodsOf))],
    ...(factorAtProvider && { factorAtProvider }),
  };
}
