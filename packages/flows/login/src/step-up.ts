import type { Method } from '@bearerkit/core';
import { type FlowCall, sha256 } from '@bearerkit/core/extend';
import {
  asksForPage,
  hostCookieName,
  isWithin,
  localPath,
  readCookie,
  serializeCookie,
  withParameters,
} from '@bearerkit/core/internal';
import type { Demands } from './demands.ts';
import { routePath } from './failures.ts';
import type { LoginSettings } from './options.ts';
import { loginFailed } from './provider-errors.ts';

const STEP_UP = 'step_up';
// Long enough for the way from the callback over the page to the login route.
const MET_SECONDS = 5;

/** Admits only the sessions of this flow, which are stored under its `dataName`. */
export const ownSessions = ({ sessions, flow }: LoginSettings, dataName: string): Method => ({
  ...sessions.methodOf(
    dataName,
    'Another flow started the session. To take it too, list that flow, as in createAuth([work, other]).',
  ),
  trustedOrigins: flow.trustedOrigins,
});

/** Sends a page that `stepUp` denies through this login, and back. */
export function stepUpMethod(settings: LoginSettings): Method {
  const { flow, name, dataName } = settings;
  const method = ownSessions(settings, dataName);
  return {
    ...method,
    adjustRefusal(refusal, error, request) {
      if (error.code !== 'step_up_required' || !asksForPage(request)) {
        return method.adjustRefusal?.(refusal, error, request) ?? refusal;
      }
      const location = withParameters(routePath(flow, `${name}/login`), {
        returnTo: localPath(flow.home + request.url.slice(1)),
        max_age: error.challenge?.max_age,
        acr_values: error.challenge?.acr_values,
        [STEP_UP]: '1',
      });
      return { status: 303, headers: { location, 'cache-control': 'no-store' }, body: '' };
    },
  };
}

const cookieName = ({ flow }: LoginSettings): string => hostCookieName('login-met', flow.secure);
const digestOf = ({ max_age, acr_values }: Demands) =>
  sha256(JSON.stringify([max_age, acr_values]));

/** Notes in the browser what the sign-in that has just ended was asked for. */
export async function noteMet(
  settings: LoginSettings,
  call: FlowCall,
  demands: Demands,
): Promise<void> {
  if (!demands.max_age && !demands.acr_values) return;
  const { flow, sessions } = settings;
  const value = `1.${Math.floor(sessions.now())}.${await digestOf(demands)}`;
  const attributes = {
    secure: flow.secure,
    sameSite: sessions.sameSite,
    maxAgeSeconds: MET_SECONDS,
  };
  call.headers.append('set-cookie', serializeCookie(cookieName(settings), value, attributes));
}

/** A page that at once asks for the same again would send the browser round for ever. */
export async function refuseLoop(
  settings: LoginSettings,
  call: FlowCall,
  demands: Demands,
): Promise<void> {
  if (!call.query.has(STEP_UP)) return;
  const value = readCookie(call.view.header('cookie'), cookieName(settings)) ?? '';
  const [, time, digest] = value.split('.');
  const isRecent = isWithin(Number(time), MET_SECONDS * 1000, settings.sessions.now());
  if (!isRecent || digest !== (await digestOf(demands))) return;
  throw loginFailed(
    "`stepUp` denies the sign-in that it has just asked for. Check the provider's clock, and that no hook drops `acr` or `auth_time` from the claims.",
  );
}
