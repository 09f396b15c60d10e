import type { Senders } from '../events/event.ts';
import type { KeyRing } from '../keys/key-ring.ts';
import type { KeySlot, SigningKey } from '../keys/signing-key.ts';
import type { Habits } from '../sign-in/habits.ts';
import type { Field, TokenOptions } from '../tokens/token-options.ts';

/** A user's access token, a machine's token or an ID token. */
export type TokenShape = 'user' | 'machine' | 'id';

/** Checked token options, with the times worked out. */
export type TokenRequest<Variants = unknown> = TokenOptions &
  Variants & { readonly shape: TokenShape; readonly iat: number; readonly exp: number };

/** A token before it is signed. Fields that are `undefined` are left out. */
export interface Draft {
  readonly header: Record<string, unknown>;
  readonly claims: Record<string, unknown>;
  /** Bytes are an HS256 secret. */
  readonly key: SigningKey | Buffer;
  /** Whether the segments keep their `=` padding. */
  readonly padded?: boolean;
}

/** What a URL answers. A `body` that is not text is sent as JSON. */
export interface Answer {
  readonly status?: number;
  readonly cacheControl?: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body: string | Record<string, unknown>;
}

/** Answers by URL. One `*` matches a path segment, which the function is given. */
export type Routes = Record<string, (segment: string) => Answer>;

/** How one provider behaves under one app's settings. */
export interface Provider<Variants = unknown> {
  /** Its name in messages. */
  readonly title: string;
  /** The `iss` of a token made without options. */
  readonly issuer: string;
  /** Where the keys for that token are. */
  readonly jwksUri: string;
  /** Default: under `issuer`. */
  readonly discoveryUrl?: string;
  readonly routes: Routes;
  readonly lifetimeSeconds: number;
  readonly defaultType?: 'access' | 'id';
  /** The tokens that it issues, and what each has a place for. */
  readonly carries: Partial<Record<TokenShape, readonly Field[]>>;
  /** What to do in place of an option that a token has no place for. */
  readonly advice?: Partial<Record<Field, string>>;
  /** The names of its own token options. */
  readonly variants?: readonly string[];
  /** Absent where the provider has no OpenID Connect sign-in. */
  readonly signIn?: Habits;
  /** Absent where the provider tells of nothing. */
  readonly events?: Senders;
  draft(request: TokenRequest<Variants>): Draft;
}

/** Core options that change what a fake issues or serves. */
export interface CoreSettings {
  readonly issuer?: string | readonly string[];
  readonly jwksUri?: string | URL;
  readonly discoveryUrl?: string | URL;
  /** The first is the default `clientId` of a token. */
  readonly allowedClients?: string | readonly string[];
  /** Milliseconds, like `Date.now`. It also sets the times in tokens. */
  readonly now?: () => number;
}

/** A provider's fake. `Defaults` are the settings that get an example value, `Extras` the rest. */
export interface Definition<Defaults, Extras = unknown, Variants = unknown> {
  /** Variables whose name does not follow from the option's. */
  readonly envNames?: Readonly<Record<string, string>>;
  readonly defaults: Defaults;
  /** Default: one RSA key. */
  readonly keySlots?: readonly KeySlot[];
  create(settings: Defaults & Extras & CoreSettings, keys: KeyRing): Provider<Variants>;
}
