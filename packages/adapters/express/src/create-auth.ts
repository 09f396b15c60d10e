import type { IncomingMessage, ServerResponse } from 'node:http';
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
  refusalOf,
  type UserOf,
  withDemandOf,
} from '@bearerkit/core/internal';
import { nodeRequestView } from '@bearerkit/core/node';
import {
  appendHeaders,
  asFailure,
  checkRequestProperty,
  sendRefusal,
  useHashTable,
} from '@bearerkit/core/node-internal';
import type { Request } from 'express';
import type { Next } from './layers.ts';
import type { Middleware } from './middleware.ts';
import { refuseIfAvoidable } from './protect.ts';

/** One set-up's guards, and the callers that they have accepted. */
export interface Auth<TPrincipal = Principal> extends HandlerAccess<TPrincipal, IncomingMessage> {
  /** Answers 401 without a valid credential, and 403 if a rule denies. */
  require(...rules: Rule<TPrincipal, Request>[]): Middleware;
  /** Lets a request without a credential pass too. */
  optional(options?: OptionalOptions): Middleware;
  /** Tells `protect` that a route is open on purpose. It lifts no `require` before it. */
  public(): Middleware;
}

const answering = new WeakSet<object>();

/** Has an app send what `authorize` threw as a guard would, unless its own error handlers answer. */
function answerRefusals(app: (Request['app'] & { parent?: Request['app'] }) | undefined): void {
  if (app?.parent) answerRefusals(app.parent);
  else if (app && !answering.has(app)) {
    answering.add(app);
    app.use((error: unknown, _req: unknown, res: ServerResponse, next: Next) => {
      const refusal = refusalOf(error);
      return refusal && !res.headersSent ? sendRefusal(res, refusal) : next(error);
    });
  }
}

/**
 * Sets up authentication for Express 4 or 5.
 *
 * @example
 * const auth = createAuth(verifier);
 * app.get('/orders', auth.require(hasScope('orders:read')), (req, res) => {
 *   res.json({ user: auth.principal(req).subject });
 * });
 */
export function createAuth<TSource extends AuthSource, TUser = UserOf<TSource>>(
  source: TSource,
  options?: AuthOptions<ClaimsOf<TSource>, TUser, Request>,
): Auth<Principal<ClaimsOf<TSource>, TUser>> {
  const pipeline = createPipeline(source, options, (req: Request) => nodeRequestView(req, req));
  checkRequestProperty(pipeline.property, pipeline.userProperty);

  function toMiddleware(guard: QuickGuard<Principal<unknown>, Request>): Middleware {
    // It never rejects, because Express 4 would leave that unhandled.
    async function bearerkitGuard(req: Request, res: ServerResponse, next: Next): Promise<void> {
      try {
        useHashTable(req);
        const { app } = req;
        if (app) refuseIfAvoidable(guard, req, app, app);
        const verdict = guard.atOnce(req) ?? (await guard(req));
        if (verdict.refusal) return sendRefusal(res, verdict.refusal);
        if (verdict.headers) appendHeaders(res, verdict.headers);
        exposeCaller(req, pipeline, verdict.principal);
      } catch (error) {
        return next(asFailure(error));
      }
      notePassed(req, guard);
      next();
    }
    return withDemandOf(guard, bearerkitGuard) as Middleware;
  }

  const access: HandlerAccess<
    Principal<ClaimsOf<TSource>, TUser>,
    IncomingMessage
  > = pipeline.access;
  return {
    ...access,
    authorize(req, ...rules) {
      try {
        access.authorize(req, ...rules);
      } catch (error) {
        if (refusalOf(error)) answerRefusals((req as { app?: never }).app);
        throw error;
      }
    },
    require: (...rules) => toMiddleware(pipeline.require(rules)),
    optional: (...given) => toMiddleware(pipeline.optional(...given)),
    public: (...given) => toMiddleware(pipeline.public(...given)),
  };
}
