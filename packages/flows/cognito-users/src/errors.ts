import { AuthError, FlowError } from '@bearerkit/core';
import { quote } from '@bearerkit/core/internal';

/** Makes the answer to one of Cognito's errors. `details` are for the app's logs. */
export type Answer = (
  details: { hint: string; cause: unknown },
  said: string,
) => AuthError | FlowError;

/** Answers by the name of Cognito's error, without `Exception`. */
export type Answers = Readonly<Record<string, Answer>>;

/** Text from outside, for a message that may end up in a log. */
export const printable = (text: string): string => quote(text).slice(1, -1);

const refuse =
  (status: FlowError['status'], code: string, message: string, field?: string): Answer =>
  (details) =>
    new FlowError(status, code, message, { ...details, field });

const unavailable =
  (cure: string): Answer =>
  (details) =>
    new AuthError('provider_unavailable', { ...details, hint: `${details.hint} ${cure}` });

const tooMany: Answer = (details) =>
  new FlowError(429, 'too_many_attempts', 'Too many attempts. Try again later.', {
    ...details,
    retryAfterSeconds: 60,
  });

export const wrongCredentials: Answer = (details) =>
  new AuthError('credentials_invalid', {
    ...details,
    message: 'The user name or the password is wrong.',
  });
export const deadToken: Answer = (details) => new AuthError('token_inactive', details);
export const wrongCode: Answer = refuse(
  400,
  'code_invalid',
  'The code is wrong or has expired.',
  'code',
);
export const wrongPassword: Answer = refuse(
  403,
  'password_wrong',
  'The password is wrong.',
  'currentPassword',
);
const forbidden: Answer = (details) => new AuthError('forbidden', details);

/** For a call that carries no token, where the name cannot mean that a token is bad. */
export const WITHOUT_TOKEN: Answers = { NotAuthorized: forbidden };

const taken = refuse(
  409,
  'account_exists',
  'That user name, email or phone number has an account.',
);
const noSuchFactor = refuse(400, 'request_invalid', 'The account has no such second factor.');

/** Cognito quotes the value that it refuses, which may be a password. So only its name goes on. */
const invalidParameter: Answer = ({ hint }, said) => {
  const field = [...said.matchAll(/ at '(\w+)/g)].at(-1)?.[1];
  const unquoted = !said.includes("'") && printable(said);
  const message = field
    ? `Cognito does not accept the \`${field}\`.`
    : unquoted || 'Cognito does not accept the request.';
  return new FlowError(400, 'request_invalid', message, { hint, field });
};

const lacksScope: Answer = (details) =>
  new AuthError('insufficient_scope', {
    ...details,
    hint: 'The access token needs the scope aws.cognito.signin.user.admin.',
  });

const ANSWERS: Answers = {
  InvalidParameter: invalidParameter,
  InvalidPassword: (details, said) =>
    new FlowError(400, 'password_weak', said, { ...details, field: 'password' }),
  PasswordHistoryPolicyViolation: refuse(
    400,
    'password_weak',
    'The password has been used before.',
    'password',
  ),
  CodeMismatch: wrongCode,
  ExpiredCode: refuse(400, 'code_expired', 'The code has expired. Ask for a new one.', 'code'),
  MFAMethodNotFound: noSuchFactor,
  SoftwareTokenMFANotFound: noSuchFactor,
  UnsupportedTokenType: refuse(
    400,
    'request_invalid',
    '`refreshToken` is not a refresh token.',
    'refreshToken',
  ),
  NotAuthorized: deadToken,
  RefreshTokenReuse: deadToken,
  UserNotConfirmed: refuse(
    403,
    'account_unconfirmed',
    'Confirm the account with the code that was sent.',
  ),
  PasswordResetRequired: refuse(403, 'password_reset_required', 'The password must be reset.'),
  UserLambdaValidation: forbidden,
  Forbidden: forbidden,
  UserNotFound: (details) => new AuthError('user_not_found', details),
  UsernameExists: taken,
  AliasExists: taken,
  TooManyRequests: tooMany,
  TooManyFailedAttempts: tooMany,
  LimitExceeded: tooMany,
  ResourceNotFound: unavailable('Check `clientId`, and the region in `userPoolId`.'),
  Unauthorized: unavailable('Check `clientId` and `clientSecret`.'),
  UnsupportedOperation: unavailable('Turn on token revocation for the app client.'),
};

// Cognito gives one name to a user's mistake and to the app's, and only the text tells them apart.
const BY_TEXT: readonly (readonly [RegExp, Answer])[] = [
  [
    /secret[ _]?hash|client ?secret|configured (with|for) secret/i,
    unavailable('Check `clientSecret`.'),
  ],
  [/flow not enabled/i, unavailable('Allow ALLOW_USER_PASSWORD_AUTH for the app client.')],
  [/attempts exceeded/i, tooMany],
  [/required scopes/i, lacksScope],
];

/** Whether a call was refused because the server lacks it, as cognito-local does with some. */
export const isUnsupported = (refusal: unknown): boolean =>
  (refusal as { cause?: { name: string } }).cause?.name === 'Unsupported';

/** The answer to whatever a call threw. What is not known to be the user's fault is a 503. */
export function toError(operation: string, error: unknown, own: Answers): AuthError | FlowError {
  const name = error instanceof Error ? error.name.replace(/Exception$/, '') : '';
  const said = error instanceof Error ? error.message : '';
  // The SDK's error holds the response, and its text may quote the request. Only names go on.
  const { code, $metadata } = (error ?? {}) as {
    code?: unknown;
    $metadata?: { requestId?: string };
  };
  const cause = { name, code, requestId: $metadata?.requestId };
  const reason = typeof code === 'string' ? code : name || 'no answer';
  const details = { hint: `Cognito's ${operation} failed with ${reason}.`, cause };
  // A quoted value is the client's text, and must not pick the answer.
  const isAmbiguous =
    name === 'NotAuthorized' || (name === 'InvalidParameter' && !/Value '/.test(said));
  const byText = isAmbiguous ? BY_TEXT.find(([text]) => text.test(said))?.[1] : undefined;
  const table = { ...ANSWERS, ...own };
  const answer = byText ?? (Object.hasOwn(table, name) ? table[name] : undefined);
  return answer ? answer(details, said) : new AuthError('provider_unavailable', details);
}
