import { ConfigError } from '../../errors/config-error.ts';
import type { DecodedJwt } from '../../jwt/parse.ts';
import type { Principal } from '../../principal/principal.ts';
import { isWithin } from '../../support/clock.ts';
import { checkOptionNames, numberOption } from '../../support/options.ts';
import { entryBytes, sizedCache } from '../token-cache.ts';

/** `false` asks about every request. Defaults: 30 seconds, 10,000 entries and 16 MiB. */
export type AnswerCacheOption = boolean | { ttlSeconds?: number; max?: number; maxBytes?: number };

interface CachedAnswer {
  /** When the question was sent, in milliseconds: the answer may be as old as that. */
  readonly askedAt: number;
  readonly jwt: DecodedJwt;
  readonly principal: Principal<unknown>;
}

/** Accepted answers by the digest of their token. */
export interface AnswerCache {
  get(digest: string, now: number): CachedAnswer | undefined;
  set(digest: string, answer: CachedAnswer): void;
  size(): number;
}

const hasPassed = (seconds: unknown, now: number): boolean =>
  typeof seconds === 'number' && now >= seconds * 1000;

export function answerCacheOption(option: AnswerCacheOption): AnswerCache | undefined {
  if (option === false) return undefined;
  const limits = option === true ? {} : option;
  if (typeof limits !== 'object') {
    throw new ConfigError('tokenCache', 'must be true, false or { ttlSeconds }.');
  }
  checkOptionNames('tokenCache', limits, ['ttlSeconds', 'max', 'maxBytes']);
  const ttlSeconds = numberOption('tokenCache.ttlSeconds', limits.ttlSeconds, 30, { max: 3600 });
  const answers = sizedCache<CachedAnswer>(limits);
  if (ttlSeconds === 0) return undefined;
  return {
    get(digest, now) {
      const answer = answers.get(digest);
      if (!answer) return undefined;
      const expired =
        hasPassed(answer.jwt.claims.exp, now) || hasPassed(answer.principal.expiresAt, now);
      if (!expired && isWithin(answer.askedAt, ttlSeconds * 1000, now)) return answer;
      answers.delete(digest);
      return undefined;
    },
    set(digest, answer) {
      const { jwt, principal } = answer;
      const { length } = JSON.stringify(jwt.claims);
      const size = entryBytes(length, jwt.claims, principal.claims, principal.scopes);
      answers.set(digest, answer, { size });
    },
    size: () => answers.size,
  };
}
