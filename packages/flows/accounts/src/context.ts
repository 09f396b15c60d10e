import { ConfigError, type Store } from '@bearerkit/core';
import { type FlowCall, flowSettings, storeOption } from '@bearerkit/core/extend';
import {
  checkOptionNames,
  clockOption,
  eventOption,
  FLOW_OPTIONS,
  flagOption,
  functionOption,
  hookDeadline,
  listOption,
  type SessionControl,
  schemaOption,
  sessionsOption,
  standingOf,
  textOption,
  userStoreOption,
  warn,
} from '@bearerkit/core/internal';
import { type Action, type Asker, createAccess } from './access.ts';
import type { Credentials } from './credentials/credentials.ts';
import { jwtCredentials } from './credentials/jwt-credentials.ts';
import { sessionCredentials } from './credentials/session-credentials.ts';
import { createPendingSignIns, type PendingSignIns } from './factors/pending.ts';
import { createFactorPolicy } from './factors/policy.ts';
import { type RelyingParty, relyingParty } from './factors/relying-party.ts';
import { type Totp, totpOption } from './factors/totp.ts';
import { createGate, type Gate, type GateRules } from './gate.ts';
import { createMailer, type Mailer } from './mail/mailer.ts';
import { createNotices, type Notices } from './mail/notices.ts';
import { type AccountsOptions, MAY_BE_UNDEFINED, OPTION_NAMES } from './options.ts';
import { createPasswords, type Passwords } from './passwords/passwords.ts';
import type { Settings } from './settings.ts';
import { createThrottle, type Throttle } from './throttle/throttle.ts';
import { tableOf } from './users/existing-users.ts';
import { providerDomainsOption } from './users/provider-email.ts';

/** The parts of one `accounts` flow. */
export interface Parts extends Settings, GateRules {
  readonly gate: Gate;
  /** Without `issue`, which only the gate has. */
  readonly credentials: Omit<Credentials, 'issue'>;
  readonly passwords: Passwords;
  readonly throttle: Throttle;
  readonly notices: Notices;
  readonly pending: PendingSignIns;
  readonly mailer: Mailer | undefined;
  readonly totp: Totp | undefined;
  readonly passkeys: RelyingParty | undefined;
  /** Whether `providerDomains` says that the provider gives out this address. */
  ownsAddress(issuer: string, email: string): boolean;
}

/** What an operation works with: the flow's parts, and one request. */
export interface Context extends Parts, Asker {
  readonly call: FlowCall;
}

/** The parts that a flow has only if it was given their options. */
type Optional = 'mailer' | 'totp' | 'passkeys';

/** Says that an optional part is there. */
export type With<TName extends Optional> = { readonly [Name in TName]: NonNullable<Parts[Name]> };

export const hasPart = <TName extends Optional>(
  parts: Parts,
  name: TName,
): parts is Parts & With<TName> => parts[name] !== undefined;

function protectedFieldsOption({ protectedFields = [], profile }: AccountsOptions): string[] {
  if (Array.isArray(protectedFields) && protectedFields.length === 0) return [];
  if (!profile)
    throw new ConfigError('protectedFields', 'names fields of `profile`, which is not set.');
  const names = listOption('protectedFields', protectedFields);
  if (!names.some((name) => /[.,]/.test(name))) return names;
  throw new ConfigError(
    'protectedFields',
    'takes a list of top-level names, with no dot or comma.',
  );
}

function verifiedEmailOption(options: AccountsOptions): GateRules['verifiedEmailOf'] {
  const { requireVerifiedEmail: required, sendMail } = options;
  if (required === undefined) return sendMail ? 'users with a password' : 'nobody';
  if (!flagOption('requireVerifiedEmail', required)) return 'nobody';
  if (sendMail) return 'everybody';
  throw new ConfigError('requireVerifiedEmail', 'needs `sendMail`.');
}

/** The actions for which `existingUsers` was given no function. */
function impossibleActions({ users }: AccountsOptions): Action[] {
  const table = tableOf(users)?.functions;
  const actions: Action[] = [];
  if (table && !table.create) actions.push('register', 'newcomer', 'create');
  if (table && !table.delete) actions.push('delete');
  if (table && !table.list) actions.push('list');
  return actions;
}

function settingsOf(options: AccountsOptions, control: SessionControl | undefined): Settings {
  const emit = eventOption(functionOption('onEvent', options.onEvent));
  const flow = flowSettings(options, control?.settings);
  const { baseUrl } = flow;
  if (!baseUrl) throw new ConfigError('baseUrl', 'is required with `jwt`: the address of the app.');
  const now = clockOption(options.now ?? control?.now);
  const inTime = hookDeadline(options);
  const schema = schemaOption('profile', options.profile);
  return {
    now,
    flow: { ...flow, baseUrl },
    sameSite: control?.sameSite ?? 'lax',
    issuer: textOption('issuer', options.issuer ?? baseUrl + flow.basePath),
    store: control?.store ?? storeOption('jwt.store', options.jwt?.store),
    standing: control?.standing ?? standingOf(options.jwt?.store as Store, now),
    users: userStoreOption('users', options.users),
    isExistingTable: tableOf(options.users) !== undefined,
    validate:
      schema && (async (fields) => inTime('`profile`', schema['~standard'].validate(fields))),
    protectedFields: protectedFieldsOption(options),
    inTime,
    // A listener hears of it each time, and the console only once.
    warn: (hint) => (emit ? emit({ type: 'warning', hint }) : warn(hint)),
  };
}

export function createParts(options: AccountsOptions): Parts {
  checkOptionNames('accounts', options, [...OPTION_NAMES, ...FLOW_OPTIONS], MAY_BE_UNDEFINED);
  const { jwt, sessions, totp, passkeys } = options;
  if (jwt && sessions) throw new ConfigError('jwt', 'cannot be given with `sessions`.');
  const control = jwt ? undefined : sessionsOption('sessions', sessions);
  const settings = settingsOf(options, control);
  const throttle = createThrottle(settings, options.throttle);
  const adminRole = textOption('adminRole', options.adminRole ?? 'admin');
  const parts = {
    ...settings,
    throttle,
    notices: createNotices(options, settings, throttle),
    access: createAccess(settings, options.access, adminRole, impossibleActions(options)),
    policy: createFactorPolicy(options, settings.inTime),
    verifiedEmailOf: verifiedEmailOption(options),
    passwords: createPasswords(settings, options.passwords),
    pending: createPendingSignIns(settings, control, Boolean(jwt && jwt.deliver !== 'cookie')),
    mailer: createMailer(options, settings, throttle),
    totp: totp === undefined ? undefined : totpOption(totp),
    passkeys: passkeys === undefined ? undefined : relyingParty(passkeys, settings.flow.baseUrl),
    ownsAddress: providerDomainsOption(options.providerDomains),
  };
  // Last, so that a set-up that is refused has not joined the sessions.
  const { issue, ...credentials } = jwt
    ? jwtCredentials(jwt, parts)
    : sessionCredentials(control as SessionControl, settings, parts);
  return { ...parts, credentials, gate: createGate(parts, issue) };
}
