import { LRUCache } from 'lru-cache';
import { runtime } from '#runtime';
import { checkTokenSize, readIfJwt } from '../../jwt/parse.ts';
import { type Awaitable, atOnce, isPromise } from '../../support/awaitable.ts';
import { explainError, type Reporter, reported } from '../reports.ts';
import { type Shortcut, shortcutOf, verifyWith } from '../shortcut.ts';
import type { Verifier } from '../verifier.ts';

/** How a verifier chooses another. Both functions throw if none takes the token. */
interface Routing<TRoute, TClaims> extends Reporter {
  readonly maxTokenBytes: number;
  /** It depends on nothing but the token, and so is remembered. */
  routeOf(token: string): TRoute;
  verifierAt(route: TRoute): Awaitable<Verifier<TClaims>>;
}

// Each takes about 230 bytes, beside the token caches. A token that is not among them is parsed twice.
const MAX_ROUTES = 2500;

/** The calls of a verifier that only chooses another. */
export function router<TRoute extends {}, TClaims>(
  routing: Routing<TRoute, TClaims>,
): Pick<Verifier<TClaims>, 'verify' | 'verifySync' | 'explain'> {
  const { maxTokenBytes, routeOf, verifierAt, hints, emit } = routing;
  const routes = new LRUCache<string, TRoute>({ maxSize: MAX_ROUTES, sizeCalculation: () => 1 });

  function choose(token: string): Awaitable<Verifier<TClaims>> {
    checkTokenSize(token, maxTokenBytes);
    return verifierAt(routeOf(token));
  }

  const refusal = (error: unknown, token: string): unknown =>
    reported(error, { hints, emit }, token, hints && readIfJwt(token));

  const shortcut: Shortcut<TClaims> = (token, checks) => {
    try {
      checkTokenSize(token, maxTokenBytes);
      const digest = runtime.digest('sha256', token);
      const known = typeof digest === 'string' ? routes.get(digest) : undefined;
      const route = known ?? routeOf(token);
      const chosen = verifierAt(route);
      if (isPromise(chosen)) {
        return chosen.then(
          (verifier) => shortcutOf(verifier.verify)(token, checks, digest),
          (error) => Promise.reject(refusal(error, token)),
        );
      }
      const answer = shortcutOf(chosen.verify)(token, checks, digest);
      // Only a token that was accepted before passes at once, so no flood can fill this.
      if (!known && !isPromise(answer)) routes.set(digest as string, route);
      return answer;
    } catch (error) {
      return Promise.reject(refusal(error, token));
    }
  };

  return {
    verify: verifyWith(shortcut),
    verifySync(token, checks) {
      let chosen: Verifier<TClaims>;
      try {
        chosen = atOnce(choose(token));
      } catch (error) {
        throw refusal(error, token);
      }
      return chosen.verifySync(token, checks);
    },
    async explain(token, checks) {
      try {
        return await (await choose(token)).explain(token, checks);
      } catch (error) {
        const jwt = readIfJwt(token);
        return explainError(reported(error, { hints }, token, jwt), ['format', 'iss'], jwt);
      }
    },
  };
}
