import { runtime } from '#runtime';
import { ConfigError } from '../../errors/config-error.ts';
import { failedCheck } from '../../errors/failed-check.ts';
import { quote } from '../../errors/quote.ts';
import { issuerHint } from '../../jwt/hints.ts';
import { looksLikeJwt, peekJwt } from '../../jwt/parse.ts';
import type { Claims } from '../../principal/principal.ts';
import { parseObject } from '../../support/json.ts';
import { checkedVerifier } from '../checked-verifier.ts';
import type { IssuerFacts } from '../issuer-facts.ts';
import { type CheckedVerifier, defineVerifier, type Verifier } from '../verifier.ts';
import { router } from './router.ts';

type ClaimsOf<TVerifier> = TVerifier extends Verifier<infer TClaims> ? TClaims : never;
type Member = CheckedVerifier<unknown>;

// Keeps it cheap to refuse an unknown issuer, however many are trusted.
const MEMBERS_ASKED_FOR_HINTS = 8;
const ENCODED_OBJECT = /eyJ[\w-]{12,}/g;
const MAX_OBJECTS_READ = 8;
const DISGUISED =
  'The token is a JWT of a trusted issuer, with other characters around or inside it.';

function atMostOne(members: readonly Member[], what: string): Member | undefined {
  if (members.length > 1) throw new ConfigError('combine', `takes at most one ${what}.`);
  return members[0];
}

/** The member that gets the JWTs of issuers which nobody lists. */
function fallbackOf(members: readonly Member[]): Member | undefined {
  const open = members.filter(({ takes }) => takes === 'any issuer');
  // Of several, those that wrap a known verifier get only its tokens.
  const unlisted = open.filter(({ issuers, recognises }) => !issuers?.length && !recognises);
  return atMostOne(open.length > 1 ? unlisted : open, 'tenants() or verifier of your own');
}

/** The payloads of JWTs anywhere within a text. So many that one could hide are refused. */
function payloadsIn(text: string): Claims[] {
  const segments = text.match(ENCODED_OBJECT) ?? [];
  if (segments.length > MAX_OBJECTS_READ) {
    throw failedCheck('format', 'token_malformed', 'The token holds the parts of several JWTs.');
  }
  return segments
    .map((segment): Claims => parseObject(runtime.decodeText(segment) ?? '') ?? {})
    .filter(({ iss, alg }) => iss !== undefined && alg === undefined);
}

function indexByIssuer(members: readonly Member[]): Map<unknown, Member> {
  const byIssuer = new Map<unknown, Member>();
  for (const member of members) {
    for (const issuer of member.issuers ?? []) {
      if (byIssuer.has(issuer)) {
        throw new ConfigError(
          'combine',
          `has two verifiers for ${quote(issuer)}. Use one, with a list of audiences or client ids.`,
        );
      }
      byIssuer.set(issuer, member);
    }
  }
  return byIssuer;
}

function trustOf(members: readonly Member[]): IssuerFacts['trusts'] {
  const trusts = members.find(({ forMethod }) => forMethod.trusts)?.forMethod.trusts;
  return trusts && members.length > 1 ? 'tenants and others' : trusts;
}

/**
 * Trusts several issuers. The token's `iss` picks one verifier before anything is fetched. One
 * opaque verifier may be among them, and gets only tokens that are not JWTs. A token that none
 * takes is reported to the first `onEvent`.
 *
 * @example
 * const verifier = combine(cognito(customers), okta(staff));
 */
export function combine<const TVerifiers extends readonly Verifier<unknown>[]>(
  ...verifiers: TVerifiers
): Verifier<ClaimsOf<TVerifiers[number]>> {
  if (verifiers.length === 0) throw new ConfigError('combine', 'needs at least one verifier.');
  const members = verifiers
    .map((verifier) => checkedVerifier('combine', verifier))
    .flatMap((verifier) => verifier.members ?? verifier);
  const opaque = atMostOne(
    members.filter(({ takes }) => takes === 'opaque'),
    'opaque verifier',
  );
  const decrypting = atMostOne(
    members.filter(({ opens }) => opens),
    'encrypted(). Put it around several verifiers',
  );
  const fallback = fallbackOf(members);
  const byIssuer = indexByIssuer(members);
  const issuers = [...byIssuer.keys()] as string[];
  const matchers = members.filter(({ recognises }) => recognises);
  const maxTokenBytes = members.reduce((max, member) => Math.max(max, member.maxTokenBytes), 0);
  const hints = members.slice(0, MEMBERS_ASKED_FOR_HINTS).flatMap((member) => member.hints ?? []);
  const emit = members.find((member) => member.emit)?.emit;

  const memberFor = (claims: Claims): Member | undefined =>
    byIssuer.get(claims.iss) ?? matchers.find((member) => member.recognises?.(claims)) ?? fallback;

  function routeOf(text: string): Member {
    if (decrypting?.opens?.(text)) return decrypting;
    if (opaque && !looksLikeJwt(text)) {
      // An issuer that parses leniently would call it active, past its own verifier's checks.
      if (payloadsIn(text).some(memberFor))
        throw failedCheck('format', 'token_malformed', DISGUISED);
      return opaque;
    }
    const { header, claims } = peekJwt(text);
    // Some issuers name themselves only in the header.
    const member = memberFor(claims.iss === undefined ? { ...claims, iss: header.iss } : claims);
    if (member) return member;
    throw failedCheck('iss', 'issuer_mismatch', issuerHint(claims.iss, issuers));
  }

  return defineVerifier({
    ...router({ maxTokenBytes, routeOf, verifierAt: (member) => member, hints, emit }),
    takes: 'any issuer',
    members,
    opens: decrypting?.opens,
    maxTokenBytes,
    clock: (members[0] as Member).clock,
    hints,
    emit,
    forMethod: {
      adjustDenial: (denial, claims) =>
        memberFor(claims)?.forMethod.adjustDenial?.(denial, claims) ?? denial,
      standings: members.flatMap(({ forMethod }) => forMethod.standings ?? []),
      mayHideList: members.some(({ forMethod }) => forMethod.mayHideList),
      trusts: trustOf(members),
    },
    keySources: members.flatMap((member) => member.keySources ?? []),
    shareCache(cache) {
      for (const member of members) member.shareCache?.(cache);
    },
    ready: async () => void (await Promise.all(members.map((member) => member.ready()))),
    status() {
      const all = members.map((member) => member.status());
      return {
        healthy: all.every(({ healthy }) => healthy),
        get keys() {
          return all.flatMap(({ keys }) => keys);
        },
        cachedTokens: all.reduce((sum, { cachedTokens }) => sum + cachedTokens, 0),
      };
    },
  }) as Verifier<ClaimsOf<TVerifiers[number]>>;
}
