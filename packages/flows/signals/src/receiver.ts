import {
  AuthError,
  type AuthEvent,
  ConfigError,
  type Flow,
  FlowError,
  type ProviderVerifier,
  type Revocations,
} from '@bearerkit/core';
import {
  defineFlow,
  type FlowOptions,
  flowSettings,
  type RouteDefinition,
} from '@bearerkit/core/extend';
import {
  checkedVerifier,
  clockOption,
  functionOption,
  joinStandings,
  notify,
  quote,
  textOption,
  warn,
} from '@bearerkit/core/internal';
import type { News, Signal } from './news.ts';

/** What every receiver takes. */
export interface ReceiverOptions extends Pick<FlowOptions, 'basePath' | 'onDenied'> {
  /** The preset that verifies your callers' tokens. */
  provider?: ProviderVerifier<unknown>;
  /** In place of `provider`: the `issuer` of the Principals whose access the messages end. */
  issuer?: string;
  /** The list that your verifier and your sessions consult. */
  revocations: Revocations;
  /** Is told of each event, once its ending is stored. */
  onSignal?: (signal: Signal) => unknown;
  /** Is told of an event that names nobody, which otherwise goes to the console. */
  onEvent?: (event: AuthEvent) => unknown;
  /** The clock, in milliseconds. */
  now?: () => number;
}

export const RECEIVER_OPTIONS = [
  'provider',
  'issuer',
  'revocations',
  'basePath',
  'onDenied',
  'onSignal',
  'onEvent',
  'now',
] as const;

/** The part that all receivers share. It ends the access of one issuer's people and no others. */
export interface Receiver {
  readonly issuer: string;
  /** Resolves once the ending is stored. */
  take(news: News): Promise<Signal['outcome']>;
  flow(...routes: ReceiverRoute[]): Flow;
}

interface ReceiverRoute extends RouteDefinition {
  /** The body of the 400 that answers a refusal, for a protocol that has its own form of errors. */
  refusalBody?(error: AuthError | FlowError): unknown;
}

const LATEST_DATE = 8.64e15;

function issuerOf({ provider, issuer }: ReceiverOptions): string {
  if (provider === undefined) return textOption('issuer', issuer);
  if (issuer !== undefined) throw new ConfigError('issuer', 'is of no use beside `provider`.');
  const named = provider.provider?.issuer;
  if (!named) throw new ConfigError('provider', 'must be a preset. Otherwise give `issuer`.');
  if (!named.includes('{')) return named;
  throw new ConfigError('provider', 'has many issuers. Give the one that sends as `issuer`.');
}

/** An ending that the preset never reads would be confirmed, and end nothing. */
function joinProvider({ provider, revocations }: ReceiverOptions): void {
  if (!provider) return;
  const { appOptions, forMethod } = checkedVerifier('provider', provider);
  if (appOptions && !Object(appOptions).isRevoked) {
    throw new ConfigError(
      'provider',
      'would go on accepting ended tokens. Give that preset `isRevoked: revoked.isRevoked`.',
    );
  }
  joinStandings(revocations.isRevoked, forMethod);
}

export function createReceiver(options: ReceiverOptions): Receiver {
  const { revocations, basePath, onDenied } = options;
  const issuer = issuerOf(options);
  if (typeof revocations?.revokeSubject !== 'function') {
    throw new ConfigError('revocations', 'is required. Give the result of revocations({ store }).');
  }
  joinProvider(options);
  const onSignal = functionOption('onSignal', options.onSignal);
  const now = clockOption(options.now);
  const settings = flowSettings({ basePath, onDenied });

  async function outcomeOf({ type, reach, subject, sessionId, at: time }: News) {
    if (!reach) return 'ignored';
    const at = new Date(Math.min(time ?? now(), LATEST_DATE));
    if (reach === 'session' && sessionId) {
      await revocations.revokeSession({ issuer, sessionId, ...(subject && { subject }) }, { at });
      return 'ended';
    }
    if (subject) {
      if (reach === 'access') await revocations.revokeSubject({ issuer, subject }, { at });
      else await revocations.signOutSubject({ issuer, subject }, { at });
      return 'ended';
    }
    warn(
      `The event ${quote(type)} of ${at.toISOString()} names no user of ${issuer}, so it ended nothing. If the provider names users by email, give \`subjectOfEmail\`.`,
      options.onEvent,
    );
    return 'unmatched';
  }

  const withOwnRefusals = ({ refusalBody, ...route }: ReceiverRoute): RouteDefinition => ({
    ...route,
    async handle(call) {
      try {
        return await route.handle(call);
      } catch (error) {
        const isRefusal = error instanceof AuthError || error instanceof FlowError;
        // A 503 stays one, so that the provider sends the message again.
        if (!refusalBody || !isRefusal || error.status >= 500) throw error;
        notify(() => onDenied?.(error, call.request));
        return call.json(refusalBody(error), 400);
      }
    },
  });

  return {
    issuer,
    async take(news) {
      const outcome = await outcomeOf(news);
      const { type, subject, sessionId } = news;
      notify(() => onSignal?.({ type, outcome, issuer, subject, sessionId }));
      return outcome;
    },
    flow: (...routes) => defineFlow(settings, routes.map(withOwnRefusals)),
  };
}
