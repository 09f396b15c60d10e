import { ConfigError } from '@bearerkit/core';
import { type AppRequest, callFrom } from '@bearerkit/core/internal';
import { hasPart, type Parts, type With } from './context.ts';
import type { SignedIn } from './gate.ts';
import { verifyEmail } from './operations/email.ts';
import { changePassword, forgotPassword, resetPassword } from './operations/password.ts';
import { type Registered, register } from './operations/register.ts';
import { type Operation, run } from './operations/run.ts';
import { confirm, finishSignIn, signIn, type Waiting } from './operations/sign-in.ts';

/** `cookies` are `Set-Cookie` lines, which your route adds to its answer. */
type Result<T = unknown> = Promise<T & { readonly cookies: string[] }>;

interface Delivery {
  /** With `token`, the session comes as `token` and no cookie is set. It needs `bearer: true` in `sessions`. */
  deliver?: 'cookie' | 'token';
}

/** One of these is the second factor. */
interface Factor {
  code?: string | undefined;
  recoveryCode?: string | undefined;
  passkey?: unknown;
}

/**
 * What the routes do, for your own routes to call. Each function has its route's fields, rules and
 * throttles, and rejects with the same AuthError or FlowError.
 */
export interface AccountFunctions<TProfile> {
  /** As `POST /register`. With `sendMail` it gives no user, since `verifyEmail` makes the account. */
  register(
    request: AppRequest,
    fields: { email: string; password: string } & Delivery & Partial<TProfile>,
  ): Result<Registered<TProfile>>;
  /** As `POST /login`. Without `user` in the result, the second factor is missing. */
  signIn(
    request: AppRequest,
    fields: { email: string; password: string } & Delivery,
  ): Result<SignedIn<TProfile> | Waiting>;
  /** As `POST /login/second-factor`. */
  finishSignIn(
    request: AppRequest,
    fields: Factor & { pending?: string | undefined },
  ): Result<SignedIn<TProfile>>;
  /** As `POST /confirm`. */
  confirm(request: AppRequest, fields: Factor & { password?: string }): Result<SignedIn<TProfile>>;
  /** Ends the request's session or JWT, if it has one. */
  signOut(request: AppRequest): Result;
  /** As `POST /change-password`. The caller gets a new session. */
  changePassword(
    request: AppRequest,
    fields: { currentPassword: string; password: string } & Factor,
  ): Result<SignedIn<TProfile>>;
  /** As `POST /forgot-password`. */
  forgotPassword(request: AppRequest, fields: { email: string }): Result;
  /** As `POST /reset-password`. */
  resetPassword(request: AppRequest, fields: { token: string; password: string }): Result;
  /** As `POST /verify-email`. */
  verifyEmail(
    request: AppRequest,
    fields: { token: string; password?: string | undefined } & Factor & Delivery,
  ): Result<SignedIn<TProfile>>;
}

export function accountFunctions(parts: Parts): AccountFunctions<Record<string, unknown>> {
  const asFunction =
    <TResult>(operation: Operation<TResult>) =>
    async (request: AppRequest, fields?: object): Result<TResult> => {
      const call = callFrom(parts.flow, request, fields);
      const result = await run(parts, call, operation);
      return { ...result, cookies: call.headers.getSetCookie() };
    };

  const withMail = <TResult>(operation: Operation<TResult, With<'mailer'>>) =>
    asFunction((context) => {
      if (hasPart(context, 'mailer')) return operation(context);
      throw new ConfigError('sendMail', 'is needed to reset a password or verify an email.');
    });

  return {
    register: asFunction(register),
    signIn: asFunction(signIn),
    finishSignIn: asFunction(finishSignIn),
    confirm: asFunction(confirm),
    signOut: asFunction(({ credentials, call }) => credentials.signOut(call)),
    changePassword: asFunction(changePassword),
    forgotPassword: withMail(forgotPassword),
    resetPassword: withMail(resetPassword),
    verifyEmail: withMail(verifyEmail),
  };
}
