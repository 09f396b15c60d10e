import { AuthError, ConfigError, type Flow, FlowError } from '@bearerkit/core';
import type { FlowCall } from '@bearerkit/core/extend';
import {
  checkOptionNames,
  invalidField,
  isObject,
  listOption,
  urlOption,
} from '@bearerkit/core/internal';
import { oktaOrgsOf } from './okta.ts';
import { createReceiver } from './receiver.ts';
import { messageVerifier, SIGNED_OPTIONS, type SignedOptions } from './signed-messages.ts';
import { type SubjectOfEmail, userIn } from './subjects.ts';

/** The options of {@link universalLogout}. */
export interface UniversalLogoutOptions extends SignedOptions {
  /** The address of this route as you gave it to Okta. */
  url: string;
  /** The Okta app that sends the logouts. */
  clientId: string | readonly string[];
  /** Okta names users by email, and their tokens and sessions by id. */
  subjectOfEmail: SubjectOfEmail;
}

/** Receives Okta's Universal Logout at `POST /auth/universal-logout`, and ends the user's access. */
export function universalLogout(options: UniversalLogoutOptions): Flow {
  const names = [...SIGNED_OPTIONS, 'url', 'clientId', 'subjectOfEmail'] as const;
  checkOptionNames('universalLogout', options, names);
  const { revocations, subjectOfEmail } = options;
  const receiver = createReceiver(options);
  if (typeof subjectOfEmail !== 'function') {
    throw new ConfigError(
      'subjectOfEmail',
      "is required, since Okta names users by email. Give a function that finds the user's Okta id.",
    );
  }
  const clientIds = listOption('clientId', options.clientId);
  const issuers = oktaOrgsOf(options);
  const naming = { issuers: [...issuers, receiver.issuer], subjectOfEmail };
  const verifier = messageVerifier(options, {
    issuers,
    audiences: [urlOption('url', options.url, options.allowHttp)],
    type: 'global-token-revocation+jwt',
    checks: [
      {
        check: 'sub',
        code: 'client_mismatch',
        problem: ({ sub }) =>
          clientIds.includes(sub as string) ? undefined : 'The sender is not in `clientId`.',
      },
    ],
  });

  async function handle(call: FlowCall): Promise<Response> {
    const token = /^Bearer +(\S+)$/i.exec(call.request.headers.get('authorization') ?? '')?.[1];
    if (!token) throw new AuthError('token_missing');
    const sender = await verifier.verify(token);
    // The signature does not cover the body, so a second use could name anybody.
    if (await revocations.isRevoked(sender)) throw new AuthError('token_revoked');
    const { fields } = await call.body();
    const identifier = fields.sub_id ?? fields.subject;
    if (!isObject(identifier)) throw invalidField('sub_id', 'is required.');
    const outcome = await receiver.take({
      type: 'universal-logout',
      reach: 'access',
      subject: await userIn(identifier, naming),
      at: typeof sender.claims.iat === 'number' ? sender.claims.iat * 1000 : undefined,
    });
    // Last, so that a retry after a 503 works.
    await revocations.revoke(sender);
    if (outcome === 'unmatched') throw new FlowError(404, 'not_found', 'The user is not known.');
    return call.json(undefined);
  }

  return receiver.flow({ method: 'POST', path: '/universal-logout', handle });
}
