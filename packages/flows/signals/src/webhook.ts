import { AuthError, ConfigError, type Flow } from '@bearerkit/core';
import { type FlowCall, type RouteDefinition, sha256 } from '@bearerkit/core/extend';
import { checkOptionNames, textOption } from '@bearerkit/core/internal';
import type { News } from './news.ts';
import { createReceiver, RECEIVER_OPTIONS, type ReceiverOptions } from './receiver.ts';

/** The options of a receiver whose messages are not signed. */
export interface WebhookOptions extends ReceiverOptions {
  /** What the provider sends in `Authorization`, with or without `Bearer`. At least 32 characters. */
  secret: string;
}

/** One provider's form of a webhook. */
export interface Webhook {
  readonly name: string;
  readonly path: string;
  newsIn(body: Readonly<Record<string, unknown>>): News[];
  /** Answers the GET with which the provider tries the address. */
  verify?(call: FlowCall): Response;
}

const MIN_SECRET_LENGTH = 32;
// Okta sends up to 50 events at once.
const MAX_BATCH_BYTES = 1024 * 1024;

const withoutScheme = (text: string): string => text.replace(/^Bearer +/i, '');

/** Milliseconds for an RFC 3339 time. */
export function timeIn(value: unknown): number | undefined {
  return (typeof value === 'string' && Date.parse(value)) || undefined;
}

export function webhookFlow(options: WebhookOptions, hook: Webhook): Flow {
  checkOptionNames(hook.name, options, [...RECEIVER_OPTIONS, 'secret']);
  const receiver = createReceiver(options);
  const secret = withoutScheme(textOption('secret', options.secret));
  if (secret.length < MIN_SECRET_LENGTH) {
    throw new ConfigError('secret', 'is too short. `openssl rand -base64 32` makes one.');
  }

  /** Digests are compared, so that the time of a comparison says nothing of the secret. */
  async function authenticate({ request }: FlowCall): Promise<void> {
    const sent = withoutScheme(request.headers.get('authorization') ?? '');
    if ((await sha256(sent)) === (await sha256(secret))) return;
    throw new AuthError('credentials_invalid', {
      hint: 'The Authorization header is not `secret`.',
    });
  }

  const { path, verify } = hook;
  const routes: RouteDefinition[] = [
    {
      method: 'POST',
      path,
      maxBodyBytes: MAX_BATCH_BYTES,
      async handle(call) {
        await authenticate(call);
        await Promise.all(hook.newsIn((await call.body()).fields).map(receiver.take));
        return call.json(undefined);
      },
    },
  ];
  if (verify) {
    const handle = (call: FlowCall) => authenticate(call).then(() => verify(call));
    routes.push({ method: 'GET', path, handle });
  }
  return receiver.flow(...routes);
}
