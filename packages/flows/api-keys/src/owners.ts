import { ConfigError, type Principal } from '@bearerkit/core';
import {
  asVerified,
  distinctNames,
  isSameName,
  namesOf,
  type Person,
} from '@bearerkit/core/internal';
import { isOwnerName } from './fields.ts';
import type { ApiKeyOwner, Settings } from './options.ts';
import { type OwnerRecord, readRecord, type StoredKey } from './records.ts';

/** The name under which an owner's new keys are stored: the one from before `enrich`. */
export function ownerName(given: ApiKeyOwner, settings: Settings): ApiKeyOwner {
  const verified: Partial<Principal> = asVerified(given);
  const claims = verified?.claims;
  if (!isOwnerName(verified)) {
    throw new ConfigError('owner', 'must be a Principal, or its `issuer` and `subject` as text.');
  }
  // A key that belonged to another key would survive `revokeAll` for the real owner.
  if (verified.issuer === settings.issuer || claims?.token_use === 'api_key') {
    throw new ConfigError('owner', 'is an API key. Its owner is in `principal.claims.owner`.');
  }
  return { issuer: verified.issuer, subject: verified.subject };
}

export const isAmong = (names: readonly ApiKeyOwner[], name: ApiKeyOwner): boolean =>
  names.some((each) => isSameName(each, name));

/** The Principal of a local user, unless `name` is only a provider's that they have linked. */
export const accountOf = (person: Person | undefined, name: ApiKeyOwner): Principal | undefined =>
  person && isSameName(person.principal, name) ? person.principal : undefined;

/** A record that holds keys of one person. */
interface Holding {
  readonly record: OwnerRecord;
  /** The record may also hold keys of another person or tenant. */
  isMeant(key: StoredKey): boolean;
}

/** Finds a person's keys under all of their names, those of linked providers included. */
export async function holdingsOf(
  settings: Settings,
  given: ApiKeyOwner,
  onlyTenant: string | undefined,
): Promise<Holding[]> {
  const own = ownerName(given, settings);
  const person = await settings.standing.find(own);
  const names = distinctNames([own, ...namesOf(given), ...(person?.names ?? [])]);
  const read = (name: ApiKeyOwner): Promise<OwnerRecord> => readRecord(settings, name);
  const direct = await Promise.all(names.map(read));
  const others = distinctNames(direct.flatMap(({ seeAlso = [] }) => seeAlso));
  const indirect = await Promise.all(others.filter((name) => !isAmong(names, name)).map(read));
  const isVisible = ({ tenant }: StoredKey): boolean =>
    onlyTenant === undefined || tenant === onlyTenant;
  const hasTheirName = (key: StoredKey): boolean =>
    isVisible(key) && (key.aliases ?? []).some((alias) => isAmong(names, alias));
  return [
    ...direct.map((record) => ({ record, isMeant: isVisible })),
    ...indirect.map((record) => ({ record, isMeant: hasTheirName })),
  ];
}
