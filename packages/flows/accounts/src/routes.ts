import type { Flow } from '@bearerkit/core';
import { defineFlow, type FlowCall, type RouteDefinition } from '@bearerkit/core/extend';
import { notify } from '@bearerkit/core/internal';
import { hasPart, type Parts, type With } from './context.ts';
import * as email from './operations/email.ts';
import * as factors from './operations/factors.ts';
import * as links from './operations/links.ts';
import * as password from './operations/password.ts';
import { register } from './operations/register.ts';
import { type Operation, run } from './operations/run.ts';
import * as signIn from './operations/sign-in.ts';
import * as users from './operations/users.ts';

type Result = object | undefined;

/** A method and a path, what it does, and its status if that is not 200. */
type Row<TNeeds = unknown> = [route: string, operation: Operation<Result, TNeeds>, status?: number];

const ALWAYS: Row[] = [
  ['POST /register', register, 201],
  ['POST /login', signIn.signIn],
  ['POST /change-password', password.changePassword],
  ['GET /account', users.showAccount],
  ['GET /links', links.listLinks],
  ['POST /links/:id/delete', links.deleteLink],
  ['POST /users', users.createUser, 201],
  ['GET /users', users.listUsers],
  ['GET /users/:id', users.showUser],
  ['PATCH /users/:id', users.updateUser],
  ['DELETE /users/:id', users.deleteUser],
  ['POST /users/:id/take-back', users.takeBack],
  // An HTML form can only post.
  ['POST /users/:id', users.updateUser],
  ['POST /users/:id/delete', users.deleteUser],
];
const WITH_MAIL: Row<With<'mailer'>>[] = [
  ['POST /forgot-password', password.forgotPassword, 202],
  ['POST /reset-password', password.resetPassword],
  ['POST /verify-email', email.verifyEmail],
  ['POST /send-verification', email.sendVerification, 202],
];
const WITH_FACTORS: Row[] = [
  ['POST /login/second-factor', signIn.finishSignIn],
  ['GET /login/second-factor', signIn.showWaiting],
  ['POST /login/second-factor/cancel', signIn.cancelWaiting],
  ['GET /factors', factors.listFactors],
  ['POST /recovery-codes', factors.replaceRecoveryCodes],
  ['POST /users/:id/reset-factors', users.resetFactors],
];
const WITH_TOTP: Row<With<'totp'>>[] = [
  ['POST /totp', factors.beginTotp],
  ['POST /totp/confirm', factors.confirmTotp],
  ['POST /totp/delete', factors.deleteTotp],
];
const WITH_PASSKEYS: Row<With<'passkeys'>>[] = [
  ['POST /login/second-factor/options', signIn.passkeyChallenge('second factor')],
  ['POST /login/passkey/options', signIn.passkeyChallenge('sign-in')],
  ['POST /confirm/options', signIn.passkeyChallenge('confirm')],
  ['POST /login/passkey', signIn.signInByPasskey],
  ['POST /passkeys/options', factors.beginPasskey],
  ['POST /passkeys', factors.addPasskey],
  ['POST /passkeys/:id/delete', factors.deletePasskey],
];

// A form is sent on to a page, but that would lose these.
const MUST_BE_SHOWN = ['token', 'accessToken', 'recoveryCodes', 'secret', 'challenge'];

function askForFactor({ flow }: Parts, call: FlowCall, waiting: signIn.Waiting): Response {
  const { refusal, methods, pending } = waiting;
  if (call.isForm && !pending) throw refusal;
  // Not thrown, because the token must not travel in an error that `onDenied` may log.
  notify(() => flow.onDenied?.(refusal, call.request));
  return call.json({ ...refusal.toJSON(), methods, pending }, refusal.status);
}

async function answer(parts: Parts, call: FlowCall, result: Result, status?: number) {
  if (!result) return call.done();
  if ('refusal' in result) return askForFactor(parts, call, result as signIn.Waiting);
  // Nothing is created before the address is proven.
  if (status === 201 && !('user' in result)) return call.done(result, 202);
  const mustBeShown = MUST_BE_SHOWN.some((name) => name in result);
  return mustBeShown ? call.json(result, status) : call.done(result, status);
}

function routesOf<TNeeds>(parts: Parts & TNeeds, rows: Row<TNeeds>[]): RouteDefinition[] {
  return rows.map(([route, operation, status]): RouteDefinition => {
    const [method, path] = route.split(' ') as [RouteDefinition['method'], string];
    const handle = async (call: FlowCall) =>
      answer(parts, call, await run(parts, call, operation), status);
    return { method, path, handle };
  });
}

/** A browser reads this at the root of the passkeys' domain. */
function relatedOriginRoutes({ flow, passkeys }: Parts): Flow['routes'] {
  const origins = passkeys?.relatedOrigins;
  if (!origins?.length) return [];
  const handle = (call: FlowCall) => call.json({ origins });
  const route = { method: 'GET', path: '/.well-known/webauthn', handle } as const;
  return defineFlow({ ...flow, basePath: '' }, [route]).routes;
}

export function accountRoutes(parts: Parts): Flow & { factorRoutes: Flow } {
  const { flow, credentials } = parts;
  const ofFactors = defineFlow(flow, [
    ...routesOf(parts, [['POST /confirm', signIn.confirm]]),
    ...(parts.totp || parts.passkeys ? routesOf(parts, WITH_FACTORS) : []),
    ...(hasPart(parts, 'totp') ? routesOf(parts, WITH_TOTP) : []),
    ...(hasPart(parts, 'passkeys') ? routesOf(parts, WITH_PASSKEYS) : []),
  ]);
  const factorRoutes = { routes: [...ofFactors.routes, ...relatedOriginRoutes(parts)] };
  const { routes } = defineFlow(flow, [
    ...routesOf(parts, ALWAYS),
    ...(hasPart(parts, 'mailer') ? routesOf(parts, WITH_MAIL) : []),
    ...credentials.routes,
  ]);
  return { factorRoutes, routes: [...routes, ...factorRoutes.routes] };
}
