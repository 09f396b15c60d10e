import { type Flow, FlowError, type Principal } from '@bearerkit/core';
import { defineFlow, type FlowCall, type FlowOptions, flowSettings } from '@bearerkit/core/extend';
import {
  asVerified,
  checkOptionNames,
  FLOW_OPTIONS,
  invalidField,
  isSameName,
  NO_ORIGIN,
  requireFreshProof,
} from '@bearerkit/core/internal';
import { type CallerOptions, createCallers } from './callers.ts';
import { graceField, isOwnerName, keyFields } from './fields.ts';
import { createGrants, type GrantOptions, type Grants } from './grants.ts';
import { createKey, listKeys, type Reach, revokeAllKeys, revokeKey, rotateKey } from './manager.ts';
import type { ApiKeyOwner, Settings } from './options.ts';
import { ownerName } from './owners.ts';

/** The options of `keys.flow`. */
export interface ApiKeyFlowOptions extends FlowOptions, CallerOptions, GrantOptions {}

const OPTIONS = [
  'methods',
  'clients',
  'grantableScopes',
  'enrich',
  'rules',
  'admin',
  ...FLOW_OPTIONS,
] as const;

/** An unknown field is refused: ignoring a misspelt lifetime would make a key that never expires. */
async function readFields(
  call: FlowCall,
  known: readonly string[],
): Promise<Record<string, unknown>> {
  const { fields } = await call.body();
  if (Object.keys(fields).every((name) => name === 'returnTo' || known.includes(name))) {
    // A form sends an input that was left blank.
    return Object.fromEntries(Object.entries(fields).filter(([, it]) => it !== '' && it !== null));
  }
  const takes = known.join(', ') || 'none';
  throw new FlowError(400, 'request_invalid', `A field is unknown. This route takes: ${takes}.`);
}

// In a form every value is text.
const asNumber = (value: unknown): unknown =>
  typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
const asList = (value: unknown): unknown =>
  typeof value === 'string' ? value.split(' ').filter(Boolean) : value;

/** The owner whom the query names, or else the caller. */
function ownerIn(query: URLSearchParams, own: ApiKeyOwner, settings: Settings): ApiKeyOwner {
  if (!query.has('subject') && !query.has('issuer')) return own;
  const named = { issuer: query.get('issuer') ?? own.issuer, subject: query.get('subject') ?? '' };
  const isRepeated = query.getAll('subject').length > 1 || query.getAll('issuer').length > 1;
  if (!isRepeated && isOwnerName(named) && named.issuer !== settings.issuer) return named;
  throw invalidField('subject', 'and `issuer` must name one owner.');
}

export function keyFlow(
  settings: Settings,
  options: ApiKeyFlowOptions,
): { flow: Flow; grants: Grants } {
  checkOptionNames('keys.flow', options, OPTIONS, ['admin']);
  const own = flowSettings(options);
  const callers = createCallers(settings, own.trustedOrigins, options);
  const grants = createGrants(options, settings, `${NO_ORIGIN}${own.basePath}/api-keys`);

  /** `secretFields` are those of a route that gives out a secret. */
  async function admit(call: FlowCall, secretFields?: readonly string[]) {
    // The body comes first, so that nobody can be admitted now and send it much later.
    const fields = await readFields(call, secretFields ?? []);
    const caller = await callers.identify(call);
    return { fields, caller, reach: await reachOf(call, caller, secretFields !== undefined) };
  }

  async function reachOf(call: FlowCall, caller: Principal, getsSecret: boolean): Promise<Reach> {
    const self = ownerName(caller, settings);
    const owner = Object.freeze(ownerIn(call.query, self, settings));
    if (isSameName(owner, self)) {
      if (getsSecret) requireFreshProof(asVerified(caller), settings.now);
      return { owner: caller, approve: (key) => grants.approve(caller, call.request, key) };
    }
    if (getsSecret) throw new FlowError(403, 'forbidden', 'Only its owner makes or rotates a key.');
    Object.assign(call.request, { owner });
    await callers.requireAdmin(call);
    if (call.request.method !== 'GET') requireFreshProof(asVerified(caller), settings.now);
    return { owner, tenant: caller.tenant };
  }

  async function list(call: FlowCall): Promise<Response> {
    const { reach } = await admit(call);
    return call.json({ keys: await listKeys(settings, reach) });
  }

  // Both answer a form with JSON too, since a redirect would lose the key.
  async function create(call: FlowCall): Promise<Response> {
    const { fields, caller, reach } = await admit(call, ['name', 'scopes', 'expiresInSeconds']);
    const given = {
      name: fields.name,
      scopes: asList(fields.scopes),
      expiresInSeconds: asNumber(fields.expiresInSeconds),
      tenant: caller.tenant,
    };
    return call.json(await createKey(settings, reach, keyFields(given, settings)), 201);
  }

  async function rotate(call: FlowCall): Promise<Response> {
    const { fields, reach } = await admit(call, ['graceSeconds']);
    const graceSeconds = graceField(asNumber(fields.graceSeconds));
    return call.json(await rotateKey(settings, reach, call.params.id as string, graceSeconds));
  }

  async function revoke(call: FlowCall): Promise<Response> {
    const { reach } = await admit(call);
    await revokeKey(settings, reach, call.params.id as string);
    return call.done();
  }

  async function revokeAll(call: FlowCall): Promise<Response> {
    const { reach } = await admit(call);
    await revokeAllKeys(settings, reach);
    return call.done();
  }

  const flow = defineFlow({ ...own, trustedOrigins: callers.trustedOrigins }, [
    { method: 'GET', path: '/api-keys', handle: list },
    { method: 'POST', path: '/api-keys', handle: create },
    { method: 'POST', path: '/api-keys/:id/rotate', handle: rotate },
    { method: 'DELETE', path: '/api-keys/:id', handle: revoke },
    { method: 'POST', path: '/api-keys/:id/revoke', handle: revoke },
    { method: 'POST', path: '/api-keys/revoke-all', handle: revokeAll },
  ]);
  return { flow, grants };
}
