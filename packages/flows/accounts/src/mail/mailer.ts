import { setTimeout as sleep } from 'node:timers/promises';
import { AuthError, FlowError } from '@bearerkit/core';
import type { FlowCall, UserRecord } from '@bearerkit/core/extend';
import {
  functionOption,
  inBackground,
  notify,
  numberOption,
  pageOption,
  urlOption,
} from '@bearerkit/core/internal';
import { type Account, toAccount } from '../account.ts';
import type { Settings } from '../settings.ts';
import type { Throttle } from '../throttle/throttle.ts';
import { createLink } from './mail-links.ts';
import { type LinkType, type MailType, textOf } from './texts.ts';

/** What `sendMail` is asked to send. */
export interface Mail<TProfile = Record<string, unknown>> {
  readonly type: MailType;
  /** After a change of email, it is the old address. */
  readonly to: string;
  /** In English, for an app that writes no mails of its own. */
  readonly subject: string;
  readonly text: string;
  /** Your page, with `token` in its query, so keep it and `text` out of logs. In a notice, your sign-in page. */
  readonly url: string;
  /** When the token lapses, if there is one. */
  readonly expiresAt?: Date;
  readonly user: Account<TProfile>;
}

export interface MailOptions<TProfile = Record<string, unknown>> {
  /** Sends links and notices. With it, an email counts only once it is verified, and passwords can be reset. */
  sendMail?: (mail: Mail<TProfile>) => unknown;
  /** The path or URL of the page that a reset mail links to. Default: `/reset-password`. */
  resetPage?: string;
  /** The same for verification. Default: `/verify-email`. */
  verifyPage?: string;
  /** How long every `/forgot-password` waits, which is the time that `sendMail` has on a function host. Default: 1. */
  resetWaitSeconds?: number;
}

export interface Mailer {
  /** Rejects with a 429 or a 503. */
  sendVerification(user: UserRecord, email: string): Promise<void>;
  /** The same work, but the `holder` of the address is told that it has an account. */
  sendAlreadyRegistered(holder: UserRecord, email: string): Promise<void>;
  /** A verification where the request has succeeded anyway: a refusal goes only to `onDenied`. */
  offerVerification(call: FlowCall, user: UserRecord, email?: string): Promise<void>;
  /** Neither its result nor its time depends on whether `find` gives a user. */
  sendReset(
    call: FlowCall,
    email: string,
    find: () => Promise<UserRecord | undefined>,
  ): Promise<void>;
}

function pageUrl(option: string, value: unknown, baseUrl: string, type: LinkType): string {
  if (value === undefined) return `${baseUrl}/${type}`;
  if (/^\s*https?:/i.test(String(value))) return urlOption(option, value);
  return new URL(pageOption(option, value) as string, baseUrl).href;
}

/** A mail that carries no token. */
export function mailWithoutLink<TType extends MailType>(
  { flow }: Settings,
  type: TType,
  to: string,
  user: UserRecord,
): Mail & { type: TType } {
  const url = new URL(flow.loginPage ?? flow.home, flow.baseUrl).href;
  return { type, to, url, ...textOf(type, url), user: toAccount(user) };
}

export function createMailer(
  options: MailOptions,
  settings: Settings,
  throttle: Throttle,
): Mailer | undefined {
  const { flow, inTime, warn } = settings;
  const sendMail = functionOption('sendMail', options.sendMail);
  const pages = {
    'reset-password': pageUrl('resetPage', options.resetPage, flow.baseUrl, 'reset-password'),
    'verify-email': pageUrl('verifyPage', options.verifyPage, flow.baseUrl, 'verify-email'),
  };
  const waitMs = 1000 * numberOption('resetWaitSeconds', options.resetWaitSeconds, 1, { max: 30 });
  if (!sendMail) return undefined;

  /** Counts the mail and stores its link. Without a user it does the same work, and gives no mail. */
  async function prepare(type: LinkType, to: string, user?: UserRecord): Promise<Mail | undefined> {
    const mails = throttle.mails(type, to);
    await mails.take();
    const { token, expiresAt } = await createLink(settings, type, to, user).catch(async (error) => {
      await mails.giveBack();
      throw error;
    });
    const page = new URL(pages[type]);
    page.searchParams.set('token', token);
    const url = page.href;
    return user && { type, to, url, ...textOf(type, url), expiresAt, user: toAccount(user) };
  }

  async function send(mail: Mail): Promise<void> {
    try {
      await sendMail?.(mail);
    } catch (cause) {
      // Not for a reset, whose count must be the same whether or not there was a user to mail.
      if (mail.type !== 'reset-password') await throttle.mails('verify-email', mail.to).giveBack();
      throw cause;
    }
  }

  async function deliver(mail: Mail | undefined): Promise<void> {
    try {
      if (mail) await inTime('`sendMail`', send(mail));
    } catch (cause) {
      const hint = '`sendMail` failed. See `cause`.';
      throw new FlowError(503, 'mail_unavailable', 'The mail could not be sent.', { hint, cause });
    }
  }

  function report(call: FlowCall, error: unknown): void {
    if (!(error instanceof AuthError || error instanceof FlowError)) throw error;
    if (flow.onDenied) notify(() => flow.onDenied?.(error, call.request));
    else if (error.status === 503) warn('A mail was not sent. Set `onDenied` to see the cause.');
  }

  const sendVerification: Mailer['sendVerification'] = async (user, email) =>
    deliver(await prepare('verify-email', email, user));

  return {
    sendVerification,
    async sendAlreadyRegistered(holder, email) {
      await prepare('verify-email', email);
      await deliver(mailWithoutLink(settings, 'already-registered', email, holder));
    },
    async offerVerification(call, user, email = user.email) {
      if (!email || user.emailVerified) return;
      await sendVerification(user, email).catch((error) => report(call, error));
    },
    async sendReset(call, email, find) {
      const waiting = sleep(waitMs);
      const user = await find();
      const mail = await prepare('reset-password', user?.email ?? email, user);
      // Not awaited: how long a mail takes, and whether it fails, would show that there was one.
      inBackground(deliver(mail).catch((error) => report(call, error)));
      await waiting;
    },
  };
}
