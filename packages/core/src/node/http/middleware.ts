import { IncomingMessage } from 'node:http';
import { ConfigError } from '../../errors/config-error.ts';

/**
 * What to hand to a framework's error handling. That is what was thrown, unless the framework
 * would read it as "no error" or "skip ahead", and so let the request pass.
 */
export function asFailure(thrown: unknown): Error {
  if (thrown && thrown !== 'route' && thrown !== 'router') return thrown as Error;
  return new Error(`A rule or hook threw "${String(thrown)}" in place of an error.`, {
    cause: thrown,
  });
}

// What Node and the frameworks put on each request, beyond the prototype of Node's.
const IN_USE = `accepts app baseUrl body client complete cookies fresh get header host hostname
  httpVersion id ip ips is log method next originalUrl params path port protocol query range raw
  rawHeaders res route routeOptions secure server socket stale subdomains url xhr`.split(/\s+/);

/** Throws if `property` or `userProperty` would replace a part of the request that others rely on. */
export function checkRequestProperty(property: string, userProperty?: string): void {
  for (const [option, name] of Object.entries({ property, userProperty })) {
    if (name === undefined || !(IN_USE.includes(name) || name in IncomingMessage.prototype))
      continue;
    throw new ConfigError(option, `cannot be \`${name}\`: every request already has that.`);
  }
}

const SCRATCH = /* @__PURE__ */ Symbol('bearerkit');

/**
 * Express swaps the prototype of each request. V8 then makes a new hidden class for every property
 * that anybody adds, and all later look-ups miss its caches. After a deletion it keeps the
 * properties in a hash table instead, which saves a small route a sixth of its time.
 */
export function useHashTable(req: object): void {
  Reflect.set(req, SCRATCH, true);
  Reflect.deleteProperty(req, SCRATCH);
}
