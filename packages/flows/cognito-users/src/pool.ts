import { createHmac } from 'node:crypto';
import { CognitoIdentityProvider as Api } from '@aws-sdk/client-cognito-identity-provider';
import { type Answers, toError } from './errors.ts';
import type { Settings } from './options.ts';

/** The input and the output of one of the SDK's methods, read from its overload with a callback. */
type Shape<TName extends keyof Api> = Api[TName] extends (
  input: infer TInput,
  options: never,
  callback: (error: unknown, output?: infer TOutput) => void,
) => void
  ? { input: TInput; output: TOutput }
  : never;

/** The user-pool API, as one app client. */
export interface Pool extends Settings {
  /** Calls the SDK within the deadline. Rejects only with an AuthError or a FlowError. */
  call<TName extends keyof Api>(
    method: TName,
    input: Shape<TName>['input'],
    answers?: Answers,
  ): Promise<Shape<TName>['output']>;
  /** What proves the client secret for one user name, if there is a secret. */
  secretHash(username: string): string | undefined;
}

export function createPool(settings: Settings): Pool {
  const { region, endpoint, clientId, clientSecret, timeoutMs } = settings;
  let api: Api | undefined;
  return {
    ...settings,
    async call(method, input, answers = {}) {
      api ??= new Api({
        region,
        endpoint,
        // None of these calls is signed, so the SDK must not go looking for credentials.
        credentials: { accessKeyId: 'unused', secretAccessKey: 'unused' },
        defaultsMode: 'standard',
        // A repeat would send a second code, or use a rotating refresh token twice.
        maxAttempts: 1,
      });
      const abortSignal = AbortSignal.timeout(timeoutMs);
      try {
        return await Reflect.apply(api[method] as () => unknown, api, [input, { abortSignal }]);
      } catch (error) {
        const operation = method.charAt(0).toUpperCase() + method.slice(1);
        throw toError(operation, abortSignal.aborted ? abortSignal.reason : error, answers);
      }
    },
    secretHash: (username) =>
      clientSecret &&
      createHmac('sha256', clientSecret)
        .update(username + clientId)
        .digest('base64'),
  };
}
