// Subject identifiers (RFC 9493), with the older forms that Okta and Google send.
import {
  type Awaitable,
  asUnavailable,
  hookDeadline,
  isObject,
  withoutFinalSlash,
} from '@bearerkit/core/internal';
import { type News, textIn } from './news.ts';

/** Gives the `subject` of the issuer's user who has this email, if you know one. */
export type SubjectOfEmail = (email: string) => Awaitable<string | null | undefined>;

export interface Naming {
  /** The spellings under which the issuer names its own people. */
  readonly issuers: readonly string[];
  readonly subjectOfEmail: SubjectOfEmail | undefined;
}

// Keycloak's name for all of a user's sessions.
const EVERY_SESSION = 'ALL';
const inTime = /* @__PURE__ */ hookDeadline({});

async function lookUp(email: unknown, { subjectOfEmail }: Naming): Promise<string | undefined> {
  if (!subjectOfEmail || typeof email !== 'string') return undefined;
  try {
    return textIn(await inTime('`subjectOfEmail`', subjectOfEmail(email)));
  } catch (error) {
    throw asUnavailable(error, '`subjectOfEmail`');
  }
}

async function idIn(identifier: unknown, naming: Naming): Promise<string | undefined> {
  if (!isObject(identifier)) return undefined;
  const { format = identifier.subject_type, iss, sub, id, email } = identifier;
  if (format === 'opaque') return textIn(id);
  if (format === 'email') return lookUp(email, naming);
  if (!['iss_sub', 'iss-sub', 'id_token_claims'].includes(format as string)) return undefined;
  const named = withoutFinalSlash(textIn(iss) ?? '');
  return naming.issuers.map(withoutFinalSlash).includes(named) ? textIn(sub) : undefined;
}

/** The `subject` of the user whom an identifier names, if that is one of the issuer's own. */
export async function userIn(identifier: unknown, naming: Naming): Promise<string | undefined> {
  const { format, identifiers } = Object(identifier);
  const aliases = format === 'aliases' && Array.isArray(identifiers) ? identifiers : [identifier];
  for (const alias of aliases) {
    const subject = await idIn(alias, naming);
    if (subject) return subject;
  }
  return undefined;
}

/** Whom an event is about. In one about a session, an opaque identifier alone is the session's. */
export async function namesIn(
  identifier: unknown,
  isAboutSession: boolean,
  naming: Naming,
): Promise<Pick<News, 'subject' | 'sessionId'>> {
  const { format, id, user, session } = Object(identifier);
  if (format === 'opaque' && isAboutSession) return { sessionId: textIn(id) };
  if (!user && !session) return { subject: await userIn(identifier, naming) };
  const sessionId = await idIn(session, { ...naming, subjectOfEmail: undefined });
  return {
    subject: await userIn(user, naming),
    sessionId: sessionId === EVERY_SESSION ? undefined : sessionId,
  };
}
