import { ConfigError } from '../errors/config-error.ts';
import { discoveryUrls } from '../outbound/discovery.ts';
import { type Fetch, fetchOption } from '../outbound/fetch-document.ts';
import { checkStore, type Store } from '../store/store.ts';
import { isPromise } from '../support/awaitable.ts';
import type { Clock } from '../support/clock.ts';
import type { Emit } from '../support/events.ts';
import { flagOption } from '../support/options.ts';
import { urlOption, urlProblem } from '../support/urls.ts';
import { givenKeys, type KeyInput } from './given/given-keys.ts';
import { deferredKeys, fixedKeys, type KeySource } from './key-source.ts';
import type { RemoteSettings } from './remote/key-fetcher.ts';
import { discoveryLoader, type KeyLoader, keySetLoader } from './remote/key-loader.ts';
import { type KeyPolicy, keyPolicyOption } from './remote/key-policy.ts';
import { RemoteKeys } from './remote/remote-keys.ts';
import type { VerificationKey } from './verification-key.ts';

/** Where keys come from. With none of these, the issuer's discovery document is asked. */
export interface KeyOptions {
  /** The URL of the key set. */
  jwksUri?: string | URL;
  /** The URL of the discovery document, if it is not where the issuer implies. */
  discoveryUrl?: string | URL;
  /** Public keys that are trusted for good. Beside a URL, the URL wins on the same `kid`. */
  keys?: KeyInput;
  /** Public keys that serve until the first successful fetch. */
  initialKeys?: KeyInput;
  /** The shared secret for HS256, HS384 and HS512. At least as long as the hash. */
  secret?: string | Uint8Array;
  keyPolicy?: Partial<KeyPolicy>;
  /** Shares fetched keys between processes. Whoever can write to it can forge callers. */
  keyStore?: Store;
  /** Carries every outbound call, for a proxy or a private CA. Default: the global one. */
  fetch?: Fetch;
  /** Allows plain http beyond loopback. Anybody on the path can then forge callers. */
  allowHttp?: boolean;
}

export const KEY_OPTIONS = [
  'jwksUri',
  'discoveryUrl',
  'keys',
  'initialKeys',
  'secret',
  'keyPolicy',
  'keyStore',
  'fetch',
  'allowHttp',
] as const;

/** A preset's own key source: one or more key-set URLs, or a source that it builds. */
export type KeyLocation = readonly string[] | ((settings: RemoteSettings) => KeySource);

export interface KeyContext {
  /** The names that a discovery document may give itself, the first being where to look. */
  readonly issuers: readonly string[] | null;
  readonly location: KeyLocation | undefined;
  /** False for a preset whose provider never signs with a shared secret. */
  readonly takesSecret: boolean;
  readonly now: Clock;
  readonly emit: Emit | undefined;
}

function configuredLoader(options: KeyOptions, context: KeyContext): KeyLoader | undefined {
  const { jwksUri, discoveryUrl, allowHttp } = options;
  if (jwksUri !== undefined && discoveryUrl !== undefined) {
    throw new ConfigError('discoveryUrl', 'is of no use beside `jwksUri`. Give one of them.');
  }
  if (jwksUri !== undefined) return keySetLoader(urlOption('jwksUri', jwksUri, allowHttp));
  if (discoveryUrl === undefined) return undefined;
  return discoveryLoader([urlOption('discoveryUrl', discoveryUrl, allowHttp)], context.issuers);
}

function defaultLoaders(options: KeyOptions, context: KeyContext, allowHttp: boolean): KeyLoader[] {
  const { location, issuers } = context;
  if (options.keys !== undefined) return [];
  if (Array.isArray(location)) {
    return location.map((url) => keySetLoader(urlOption('issuer', url, allowHttp)));
  }
  if (options.secret !== undefined && options.initialKeys === undefined) return [];
  if (!issuers) throw new ConfigError('keys', 'is required, or else `secret` or `jwksUri`.');
  const issuer = issuers.find((spelling) => !urlProblem(spelling, allowHttp));
  if (issuer) return [discoveryLoader(discoveryUrls(issuer), issuers)];
  const problem = urlProblem(issuers[0] as string, allowHttp);
  const others = context.takesSecret ? '`jwksUri`, `keys` or `secret`' : '`jwksUri` or `keys`';
  throw new ConfigError('issuer', `${problem}. Otherwise give ${others}.`);
}

/** Builds the sources of public keys: one, or one per URL of a preset. None with only a secret. */
export function keySources(options: KeyOptions, context: KeyContext): KeySource[] {
  // It needs no guard: it is asked once for each refresh, briefly, and its failures are ignored.
  if (options.keyStore !== undefined) checkStore('keyStore', options.keyStore);
  const settings: RemoteSettings = {
    policy: keyPolicyOption(options.keyPolicy),
    fetch: fetchOption(options.fetch),
    allowHttp: flagOption('allowHttp', options.allowHttp),
    now: context.now,
    emit: context.emit,
    store: options.keyStore,
  };
  const configured = configuredLoader(options, context);
  if (!configured && options.keys === undefined && typeof context.location === 'function') {
    if (options.initialKeys !== undefined) throw new ConfigError('initialKeys', 'needs a key set.');
    return [context.location(settings)];
  }
  const loaders = configured ? [configured] : defaultLoaders(options, context, settings.allowHttp);
  if (loaders.length === 0 && options.initialKeys !== undefined) {
    throw new ConfigError(
      'initialKeys',
      'would never lapse. Give `jwksUri` or `discoveryUrl` too.',
    );
  }
  if (loaders.length === 0 && options.keys === undefined) return [];

  const skipped = new Map<unknown, string>();
  const given = [
    givenKeys('keys', options.keys, skipped),
    givenKeys('initialKeys', options.initialKeys),
  ];
  return (loaders.length > 0 ? loaders : [undefined]).map((loader) => {
    const build = ([permanent = [], initial = []]: VerificationKey[][]): KeySource =>
      loader ? new RemoteKeys(loader, settings, permanent, initial) : fixedKeys(permanent, skipped);
    return given.some(isPromise)
      ? deferredKeys(Promise.all(given).then(build))
      : build(given as VerificationKey[][]);
  });
}
