import { type AuthErrorCode, type Claims, type Flow, FlowError } from '@bearerkit/core';
import type { Dialect, FlowCall } from '@bearerkit/core/extend';
import {
  checkOptionNames,
  functionOption,
  isObject,
  listOption,
  MAX_BODY_BYTES,
  readText,
  urlOption,
  withoutFinalSlash,
} from '@bearerkit/core/internal';
import type { News, Reach } from './news.ts';
import { createReceiver } from './receiver.ts';
import { messageVerifier, SIGNED_OPTIONS, type SignedOptions } from './signed-messages.ts';
import { type Naming, namesIn, type SubjectOfEmail } from './subjects.ts';

/** The options of {@link signals}. */
export interface SignalsOptions extends SignedOptions {
  /** The `aud` of your stream. For Google, the default is the preset's client ids. */
  audience?: string | readonly string[];
  /** The `iss` of the messages, if it is not `issuer`. A preset knows its own. */
  transmitter?: string;
  /** For a provider that names users by email. */
  subjectOfEmail?: SubjectOfEmail;
}

const EVENTS = 'https://schemas.openid.net/secevent/';
const REACHES = new Map<string, Reach>([
  [`${EVENTS}caep/event-type/session-revoked`, 'session'],
  [`${EVENTS}caep/event-type/credential-change`, 'sign-ins'],
  [`${EVENTS}oauth/event-type/tokens-revoked`, 'sign-ins'],
  [`${EVENTS}risc/event-type/sessions-revoked`, 'sign-ins'],
  [`${EVENTS}risc/event-type/account-credential-change-required`, 'sign-ins'],
  [`${EVENTS}risc/event-type/credential-compromise`, 'access'],
  [`${EVENTS}risc/event-type/account-disabled`, 'access'],
  [`${EVENTS}risc/event-type/account-purged`, 'access'],
]);

// RFC 8935 §2.4.
const ERRORS: Partial<Record<AuthErrorCode, string>> = {
  issuer_mismatch: 'invalid_issuer',
  audience_mismatch: 'invalid_audience',
  algorithm_not_allowed: 'invalid_key',
  key_not_found: 'invalid_key',
  signature_invalid: 'invalid_key',
};

const refusalBody = ({ code, message }: { code: string; message: string }): object => ({
  err: ERRORS[code as AuthErrorCode] ?? 'invalid_request',
  description: message,
});

// As seconds this is in the year 5138, and as milliseconds, which Okta sends, in 1973.
const MAX_SECONDS = 1e11;

// An event does not expire. Google's header does not say what it is, but every ID token and access
// token has an `exp`, so one without cannot be such a token (RFC 8417 §4).
const dialect: Dialect = {
  claims(header, claims) {
    const isTyped = /^(application\/)?secevent\+jwt$/i.test(String(header.typ));
    return { ...claims, exp: MAX_SECONDS, isEvent: isTyped || claims.exp === undefined };
  },
};

const problem = ({ isEvent, events, iat }: Claims): string | undefined =>
  isEvent && isObject(events) && iat !== undefined
    ? undefined
    : 'A security event has `events` and `iat`, and the `typ` secevent+jwt or no `exp`.';

/** Shared Signals §7.2: the well-known part goes between the host and the path. */
function configurationUrl(transmitter: string, allowHttp: boolean | undefined): string {
  const { origin, pathname } = new URL(urlOption('issuer', transmitter, allowHttp));
  return `${origin}/.well-known/ssf-configuration${withoutFinalSlash(pathname)}`;
}

async function newsOf(type: string, event: unknown, claims: Claims, naming: Naming): Promise<News> {
  const { subject, event_timestamp, change_type, credential_type } = Object(event);
  const reach = REACHES.get(type);
  // A further factor takes nothing away from anybody.
  if (!reach || (change_type === 'create' && credential_type !== 'password')) return { type };
  const time = Number([event_timestamp, claims.toe, claims.iat].find((each) => Number(each) > 0));
  const names = await namesIn(claims.sub_id ?? subject, reach === 'session', naming);
  return { type, reach, ...names, at: time > MAX_SECONDS ? time : time * 1000 };
}

/**
 * Receives Shared Signals (RFC 8935) at `POST /auth/signals`, and ends the access that they name.
 *
 * @example
 * app.use(mount(signals({ provider, audience: 'https://api.example.com', revocations: revoked })));
 */
export function signals(options: SignalsOptions): Flow {
  const names = [...SIGNED_OPTIONS, 'audience', 'transmitter', 'subjectOfEmail'] as const;
  checkOptionNames('signals', options, names, ['transmitter']);
  const receiver = createReceiver(options);
  const known = options.transmitter === undefined ? options.provider?.provider.signals : undefined;
  const issuers =
    known?.issuers ?? listOption('transmitter', options.transmitter ?? receiver.issuer);
  const naming: Naming = {
    issuers: [...issuers, receiver.issuer],
    subjectOfEmail: functionOption('subjectOfEmail', options.subjectOfEmail),
  };
  const verifier = messageVerifier(options, {
    issuers,
    audiences: listOption('audience', options.audience ?? known?.audiences),
    discoveryUrl:
      known?.configurationUrl ?? configurationUrl(issuers[0] as string, options.allowHttp),
    dialect,
    checks: [{ check: 'events', code: 'token_type_mismatch', problem }],
  });

  async function handle({ request }: FlowCall): Promise<Response> {
    const token = await readText(request.body, MAX_BODY_BYTES);
    if (token === undefined) throw new FlowError(413, 'body_too_large', 'The body is too large.');
    const { claims } = await verifier.verify(token.trim());
    for (const [type, event] of Object.entries(claims.events as object)) {
      await receiver.take(await newsOf(type, event, claims, naming));
    }
    return new Response(null, { status: 202 });
  }

  return receiver.flow({ method: 'POST', path: '/signals', handle, refusalBody });
}
