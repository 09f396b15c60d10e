import type { Flow } from '@bearerkit/core';
import type { FlowCall } from '@bearerkit/core/extend';
import { checkOptionNames, listOption, logoutTokenCheck } from '@bearerkit/core/internal';
import { textIn } from './news.ts';
import { createReceiver } from './receiver.ts';
import { messageVerifier, SIGNED_OPTIONS, type SignedOptions } from './signed-messages.ts';

/** The options of {@link logoutTokens}. */
export interface LogoutTokensOptions extends SignedOptions {
  /** The clients that people sign in to. A logout token is addressed to one of them. */
  clientId: string | readonly string[];
}

/**
 * Receives OpenID Connect's back-channel logout for an API, at `POST /auth/backchannel-logout`. It
 * ends the access tokens of the `sid`, or without one those of the user.
 */
export function logoutTokens(options: LogoutTokensOptions): Flow {
  checkOptionNames('logoutTokens', options, [...SIGNED_OPTIONS, 'clientId']);
  const receiver = createReceiver(options);
  const preset = options.provider?.provider;
  const verifier = messageVerifier(options, {
    checks: [logoutTokenCheck],
    issuers: preset?.login?.idToken?.issuers ?? [receiver.issuer],
    audiences: listOption('clientId', options.clientId),
    discoveryUrl: preset?.discoveryUrl,
  });

  async function handle(call: FlowCall): Promise<Response> {
    const { claims } = await verifier.verify((await call.body()).text('logout_token'));
    await receiver.take({
      type: 'backchannel-logout',
      reach: 'session',
      subject: textIn(claims.sub),
      sessionId: textIn(claims.sid),
      at: typeof claims.iat === 'number' ? claims.iat * 1000 : undefined,
    });
    return new Response(null, { status: 200 });
  }

  // §2.8 asks for a 400, which a route gets by having a body for its refusals.
  const refusalBody = (error: unknown): unknown => error;
  return receiver.flow({ method: 'POST', path: '/backchannel-logout', handle, refusalBody });
}
