import type { AuthOptions, OptionalOptions, Principal, Rule } from '@bearerkit/core';
import {
  type AuthSource,
  createPipeline,
  type HandlerAccess,
  type QuickGuard,
} from '@bearerkit/core/extend';
import {
  type ClaimsOf,
  exposeCaller,
  notePassed,
  type UserOf,
  withDemandOf,
} from '@bearerkit/core/internal';
import { nodeRequestView } from '@bearerkit/core/node';
import {
  appendHeaders,
  asFailure,
  checkRequestProperty,
  mergeHeaders,
} from '@bearerkit/core/node-internal';
import type { FastifyReply, FastifyRequest } from 'fastify';

/** Any request of Fastify's, whatever its server, schema and type provider. */
type AnyRequest = Pick<FastifyRequest, 'id' | 'originalUrl'>;

type Done = (error?: Error) => void;

/** A hook for `onRequest` or `preHandler`. It leaves the types of a route as they are. */
export type AuthHook = (request: AnyRequest, reply: object, done: (error?: Error) => void) => void;

/** One set-up's guards, and the callers that they have accepted. */
export interface Auth<TPrincipal = Principal> extends HandlerAccess<TPrincipal, AnyRequest> {
  /** Answers 401 without a valid credential, and 403 if a rule denies. */
  require(...rules: Rule<TPrincipal, FastifyRequest>[]): AuthHook;
  /** Lets a request without a credential pass too. */
  optional(options?: OptionalOptions): AuthHook;
  /** Tells `protect` that a route is open on purpose. It lifts no `require` before it. */
  public(): AuthHook;
}

/**
 * Sets up authentication for Fastify 5. There is no plugin to register.
 *
 * @example
 * const auth = createAuth(verifier);
 * app.get('/orders', { onRequest: auth.require(hasScope('orders:read')) }, (request) => ({
 *   user: auth.principal(request).subject,
 * }));
 */
export function createAuth<TSource extends AuthSource, TUser = UserOf<TSource>>(
  source: TSource,
  options?: AuthOptions<ClaimsOf<TSource>, TUser, FastifyRequest>,
): Auth<Principal<ClaimsOf<TSource>, TUser>> {
  const pipeline = createPipeline(source, options, (request: FastifyRequest) =>
    nodeRequestView(request, request.raw),
  );
  checkRequestProperty(pipeline.property, pipeline.userProperty);

  function toHook(guard: QuickGuard<Principal<unknown>, FastifyRequest>): AuthHook {
    async function decide(request: FastifyRequest, reply: FastifyReply, done: Done): Promise<void> {
      try {
        const verdict = guard.atOnce(request) ?? (await guard(request));
        if (verdict.refusal) {
          mergeHeaders(reply, Object.entries(verdict.refusal.headers));
          reply.code(verdict.refusal.status).send(verdict.refusal.body);
          return;
        }
        if (verdict.headers) appendHeaders(reply, verdict.headers);
        exposeCaller(request, pipeline, verdict.principal);
      } catch (error) {
        return done(asFailure(error));
      }
      notePassed(request.raw, guard);
      done();
    }
    // Fastify must not get the promise. It would go on after it, also past a refusal still being sent.
    return withDemandOf(
      guard,
      function bearerkitGuard(request: FastifyRequest, reply: FastifyReply, done: Done): void {
        void decide(request, reply, done);
      },
    ) as AuthHook;
  }

  return {
    ...pipeline.access,
    require: (...rules) => toHook(pipeline.require(rules)),
    optional: (...given) => toHook(pipeline.optional(...given)),
    public: (...given) => toHook(pipeline.public(...given)),
  };
}
