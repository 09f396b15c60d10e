import { ConfigError, type Flow, type Method } from '@bearerkit/core';
import { checkOptionNames } from '@bearerkit/core/internal';
import { graceField, keyFields, type NewApiKey } from './fields.ts';
import type { Grants } from './grants.ts';
import { checkOrder } from './key-sources.ts';
import {
  type ApiKey,
  createKey,
  type IssuedKey,
  listKeys,
  revokeAllKeys,
  revokeKey,
  rotateKey,
} from './manager.ts';
import { keyMethod } from './method.ts';
import {
  type ApiKeyClaims,
  type ApiKeyOwner,
  type ApiKeysOptions,
  checkOptions,
} from './options.ts';
import { type ApiKeyFlowOptions, keyFlow } from './routes.ts';

/** A Method for `createAuth`, and the functions with which your own code manages keys. */
export interface ApiKeys extends Method<ApiKeyClaims> {
  /** The `issuer` of its keys' Principals. */
  readonly issuer: string;
  /** Makes a key. Only its digest is stored, so `key` cannot be had again. */
  create(fields: NewApiKey): Promise<IssuedKey>;
  /** The owner's keys that still work, oldest first. */
  list(owner: ApiKeyOwner): Promise<ApiKey[]>;
  /** Gives a key a new secret, and changes nothing else. The old one works for `graceSeconds`, by default 0. */
  rotate(owner: ApiKeyOwner, id: string, options?: { graceSeconds?: number }): Promise<IssuedKey>;
  /** Ends a key. Rejects with the FlowError `api_key_not_found` if the owner has no such key. */
  revoke(owner: ApiKeyOwner, id: string): Promise<void>;
  /** Ends all of an owner's keys, under each of their names. */
  revokeAll(owner: ApiKeyOwner): Promise<void>;
  /** The routes through which people manage keys, for `mount`. */
  flow(options: ApiKeyFlowOptions): Flow;
}

const NEW_KEY_FIELDS = ['owner', 'name', 'scopes', 'tenant', 'expiresInSeconds'] as const;

/**
 * Issues API keys, and accepts them as bearer tokens or in `X-API-Key`.
 *
 * @example
 * const keys = apiKeys({ store, prefix: 'shop' });
 * const auth = createAuth([keys, verifier]);
 * const { key } = await keys.create({ owner, name: 'CI', scopes: ['orders:read'] });
 */
export function apiKeys(options: ApiKeysOptions): ApiKeys {
  const settings = checkOptions(options);
  const flows: Grants[] = [];
  let appEnrichesPeople = false;
  let hasFlowWithoutEnrich = false;

  /** Somebody whom `enrich` refuses could otherwise make a key, and get in with that. */
  function checkEnrich(): void {
    if (!appEnrichesPeople || !hasFlowWithoutEnrich) return;
    throw new ConfigError(
      'enrich',
      'is given to createAuth, so give it to keys.flow too. If it refuses nobody and gives no rights, give keys.flow `enrich: null`.',
    );
  }

  return {
    ...keyMethod(settings, flows),
    issuer: settings.issuer,
    join({ methods, position, hasEnrich }) {
      checkOrder(methods.slice(0, position), settings.prefix);
      appEnrichesPeople ||= hasEnrich && !methods.every((method) => method.keysOnly);
      checkEnrich();
    },
    async create(fields) {
      checkOptionNames('create', fields, NEW_KEY_FIELDS, NEW_KEY_FIELDS);
      return createKey(settings, { owner: fields.owner }, keyFields(fields, settings));
    },
    list: (owner) => listKeys(settings, { owner }),
    async rotate(owner, id, given = {}) {
      checkOptionNames('rotate', given, ['graceSeconds'], ['graceSeconds']);
      return rotateKey(settings, { owner }, id, graceField(given.graceSeconds));
    },
    revoke: (owner, id) => revokeKey(settings, { owner }, id),
    revokeAll: (owner) => revokeAllKeys(settings, { owner }),
    flow(given) {
      const { flow, grants } = keyFlow(settings, given);
      hasFlowWithoutEnrich ||= given.enrich === undefined;
      checkEnrich();
      flows.push(grants);
      return flow;
    },
  };
}
