import { FlowError } from '@bearerkit/core';
import type { UserRecord } from '@bearerkit/core/extend';
import { parseObject } from '@bearerkit/core/internal';
import { digest, randomText } from '../secrets.ts';
import type { Settings } from '../settings.ts';
import { holderOf, type Ticket, ticketFor } from '../users/stamps.ts';
import type { LinkType } from './texts.ts';

/** A mailed token that still counts. */
export interface OpenLink {
  readonly user: UserRecord;
  /** The user has registered, and is stored only once this link has been opened. */
  readonly isNewcomer: boolean;
  /** The address that it went to. */
  readonly email: string;
  /** Of any number of calls, in any process, one succeeds. */
  spend(): Promise<void>;
}

/** Version 1 has no `issuer`, `issued` or `newcomer`. */
interface LinkRecord extends Ticket {
  readonly version: 1 | 2;
  readonly issuer?: string;
  readonly email: string;
  readonly newcomer?: UserRecord;
}

const SPENT = JSON.stringify({ version: 2, spent: true });
export const LINK_SECONDS = { 'reset-password': 3600, 'verify-email': 86_400 };

export const deadLink = (): FlowError =>
  new FlowError(400, 'link_invalid', 'The link has expired or has been used. Ask for a new one.', {
    field: 'token',
  });

const keyOf = (type: LinkType, token: string): string => `${type}:${digest(token)}`;

/** Without a user it does the same work, and the token opens nothing. */
export async function createLink(
  settings: Settings,
  type: LinkType,
  email: string,
  user: UserRecord | undefined,
): Promise<{ token: string; expiresAt: Date }> {
  const token = randomText(32);
  const seconds = user ? LINK_SECONDS[type] : 1;
  const ticket = await ticketFor(settings, user ?? { id: email, securityStamp: '' }, seconds);
  const newcomer = user?.revision === 0 ? user : undefined;
  const record: LinkRecord = { version: 2, issuer: settings.issuer, email, newcomer, ...ticket };
  await settings.store.set(keyOf(type, token), user ? JSON.stringify(record) : SPENT, seconds);
  return { token, expiresAt: new Date(ticket.expiresAt) };
}

export async function readLink(
  settings: Settings,
  type: LinkType,
  token: string,
): Promise<OpenLink> {
  const { store, issuer, now } = settings;
  const key = keyOf(type, token.trim());
  const stored = await store.get(key);
  const record = (parseObject(stored ?? '') ?? {}) as unknown as LinkRecord;
  const { version, email, expiresAt, newcomer } = record;
  if (version !== 1 && !(version === 2 && record.issuer === issuer)) throw deadLink();
  const user = newcomer ?? (await holderOf(settings, 'key', record, LINK_SECONDS[type]));
  if (!user || !(now() < expiresAt)) throw deadLink();
  return {
    user,
    email,
    isNewcomer: newcomer !== undefined,
    async spend() {
      if (!(await store.compareAndSwap(key, stored, SPENT, 1))) throw deadLink();
    },
  };
}
