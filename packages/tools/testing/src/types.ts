import type { FakeEvent } from './events/event.ts';
import type { SavedKeys } from './keys/saved-keys.ts';
import type { DEFINITIONS } from './providers/all.ts';
import type { CoreSettings, Definition } from './providers/provider.ts';
import type { Fetch } from './serving/intercept.ts';
import type { Outage } from './serving/site.ts';
import type { App, SignedIn } from './sign-in/browse.ts';
import type { FakeUser } from './sign-in/user.ts';
import type { TokenOptions } from './tokens/token-options.ts';

/** The providers that have a fake. But for `'oidc'`, each is also the name of a preset. */
export type FakeProviderName = keyof typeof DEFINITIONS;

type Parts<Name extends FakeProviderName> =
  (typeof DEFINITIONS)[Name] extends Definition<infer Defaults, infer Extras, infer Variants>
    ? { defaults: Defaults; extras: Extras; variants: Variants }
    : never;

/** The settings that a fake reads. Any other preset or core option passes through to `options`. */
export type FakeSettings<Name extends FakeProviderName> = Partial<Parts<Name>['defaults']> &
  Parts<Name>['extras'] &
  CoreSettings &
  object;

/** What `token()` takes: the options of every fake, and this provider's own. */
export type FakeTokenOptions<Name extends FakeProviderName = 'oidc'> = Name extends unknown
  ? TokenOptions & Parts<Name>['variants']
  : never;

/** Every example value is one text, and a setting that is `undefined` gives way to it. */
type Options<Name extends FakeProviderName, Settings> = Name extends unknown
  ? Record<Exclude<keyof Parts<Name>['defaults'], keyof Settings>, string> & {
      [Key in keyof Settings as Exclude<Key, 'fetch'>]: Exclude<Settings[Key], undefined>;
    } & { fetch: Fetch }
  : never;

/** A stand-in for an identity provider. Its methods need no `this`. */
export interface FakeProvider<Name extends FakeProviderName = 'oidc', Settings = unknown> {
  /** The settings, with a `fetch` that serves the provider's URLs. Give them to the preset. */
  readonly options: Options<Name, Settings>;
  /** The variables for the preset's `fromEnv()`. After `listen()` they lead to this fake. */
  readonly env: Record<string, string>;
  /** The `iss` of a token made without options. */
  readonly issuer: string;
  /** Where the keys are: the provider's real URL, or one on loopback after `listen()`. */
  readonly jwksUri: string;
  /** Where the discovery document is, in the same way. `login` in another process needs it. */
  readonly discoveryUrl: string;
  /** The URL of every request so far, failed ones included, oldest first. */
  readonly requests: readonly string[];
  /** Signs a token in the provider's real shape. Rejects what the provider could not issue. */
  token(options?: FakeTokenOptions<Name>): Promise<string>;
  /**
   * Plays a browser from the app's login route through this provider to the app's callback.
   * `app` is the app's Fetch handler; without it, `url` is fetched.
   *
   * @example
   * const { cookie } = await idp.signIn(`${appUrl}/auth/work/login`, { user: { subject: 'ada' } });
   */
  signIn(url: string | URL, options?: { user?: FakeUser | null; app?: App }): Promise<SignedIn>;
  /** Says who signs in from now on, as with a real browser. `null` is somebody who cancels. */
  setUser(user: FakeUser | null): void;
  /**
   * Tells the app of an event in the provider's real shape, and gives the app's answer. `app` is
   * its Fetch handler; without it, `url` is fetched. Rejects what the provider could not send.
   *
   * @example
   * await idp.sendEvent(`${appUrl}/auth/signals`, { type: 'account-disabled', subject: 'ada' });
   */
  sendEvent(url: string | URL, event?: FakeEvent & { app?: App }): Promise<Response>;
  /** Signs with new keys from now on. The old ones stay published unless `withdraw` is set. */
  rotateKeys(options?: { withdraw?: boolean }): void;
  /** The private keys as JSON, for the `signingKeys` of a later fake. */
  exportKeys(): SavedKeys;
  /** Fails every request until `comeBack()`. Default: `'unavailable'`, a 503. */
  goDown(outage?: Outage): void;
  /** Ends the outage. */
  comeBack(): void;
  /** Answers the provider's URLs on the global `fetch` until `close()`. Others pass through. */
  intercept(): void;
  /** With `refuseUnknown`, other URLs are rejected, but for loopback and those of other fakes. */
  intercept(options: { refuseUnknown?: boolean }): void;
  /** Serves over HTTP on 127.0.0.1 and gives the server's URL. Default: any free port. */
  listen(options?: { port?: number }): Promise<string>;
  /** Undoes `intercept()`, `listen()` and `goDown()`. */
  close(): Promise<void>;
}
