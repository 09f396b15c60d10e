import type { AuthOptions, OptionalOptions, Principal, Rule } from '@bearerkit/core';
import {
  type AuthSource,
  createPipeline,
  type HandlerAccess,
  type QuickGuard,
  type RequestView,
} from '@bearerkit/core/extend';
import {
  type CallerProperties,
  type ClaimsOf,
  exposeCaller,
  notePassed,
  refusalOf,
  type UserOf,
  withDemandOf,
} from '@bearerkit/core/internal';
import { nodeRequestView } from '@bearerkit/core/node';
import { appendHeaders, asFailure, sendRefusal } from '@bearerkit/core/node-internal';
import type { Middleware, Next, ParameterizedContext } from 'koa';
import { refuseIfAvoidable } from './protect.ts';
import { refuse } from './refuse.ts';
import { keptVisible } from './visible.ts';

/** One set-up's guards, and the callers that they have accepted. */
export interface Auth<TPrincipal = Principal>
  extends HandlerAccess<TPrincipal, Pick<ParameterizedContext, 'req' | 'originalUrl'>> {
  /** Answers 401 without a valid credential, and 403 if a rule denies. */
  require(...rules: Rule<TPrincipal, ParameterizedContext>[]): Middleware;
  /** Lets a request without a credential pass too. */
  optional(options?: OptionalOptions): Middleware;
  /** Tells `protect` that a route is open on purpose. It lifts no `require` before it. */
  public(): Middleware;
}

function view(ctx: ParameterizedContext): RequestView<ParameterizedContext> {
  return nodeRequestView(ctx, ctx.req, ctx.originalUrl);
}

function toMiddleware(
  guard: QuickGuard<Principal<unknown>, ParameterizedContext>,
  properties: CallerProperties,
): Middleware {
  async function bearerkitGuard(ctx: ParameterizedContext, next: Next): Promise<void> {
    try {
      const { router } = ctx;
      if (router?.stack) refuseIfAvoidable(guard, ctx.req, ctx.app, router);
      const verdict = guard.atOnce(ctx) ?? (await guard(ctx));
      if (verdict.refusal) return refuse(ctx, verdict.refusal);
      if (verdict.headers) appendHeaders(ctx.res, verdict.headers);
      exposeCaller(ctx.state, properties, verdict.principal);
    } catch (error) {
      throw asFailure(error);
    }
    notePassed(ctx.req, guard);
    await next();
  }
  return keptVisible(withDemandOf(guard, bearerkitGuard));
}

/** Has Koa send what `authorize` threw as a guard would, unless the app's own middleware answers. */
function answerRefusals(ctx: ParameterizedContext): void {
  const { onerror } = ctx;
  ctx.onerror = (error) => {
    const refusal = refusalOf(error);
    if (!refusal || ctx.headerSent) return onerror.call(ctx, error);
    // These were meant for the answer that is not given.
    for (const name of ctx.res.getHeaderNames()) if (/^content-/.test(name)) ctx.remove(name);
    ctx.status = refusal.status;
    sendRefusal(ctx.res, refusal);
  };
}

/**
 * Sets up authentication for Koa 2 or 3.
 *
 * @example
 * const auth = createAuth(verifier);
 * router.get('/orders', auth.require(hasScope('orders:read')), (ctx) => {
 *   ctx.body = { user: auth.principal(ctx).subject };
 * });
 */
export function createAuth<TSource extends AuthSource, TUser = UserOf<TSource>>(
  source: TSource,
  options?: AuthOptions<ClaimsOf<TSource>, TUser, ParameterizedContext>,
): Auth<Principal<ClaimsOf<TSource>, TUser>> {
  const pipeline = createPipeline(source, options, view);
  const access: Pick<Auth<Principal<ClaimsOf<TSource>, TUser>>, 'authorize'> = pipeline.access;
  return {
    ...pipeline.access,
    authorize(request, ...rules) {
      try {
        access.authorize(request, ...rules);
      } catch (error) {
        if (refusalOf(error)) answerRefusals(request as unknown as ParameterizedContext);
        throw error;
      }
    },
    require: (...rules) => toMiddleware(pipeline.require(rules), pipeline),
    optional: (...given) => toMiddleware(pipeline.optional(...given), pipeline),
    public: (...given) => toMiddleware(pipeline.public(...given), pipeline),
  };
}
