import { AuthError } from '../errors/auth-error.ts';
import { ConfigError } from '../errors/config-error.ts';
import { inBackground } from '../outbound/background.ts';
import {
  asVerified,
  type CallerName,
  type CredentialFacts,
  credentialOf,
  distinctNames,
  fromElsewhere,
  type Issued,
  isSameName,
  originOf,
} from '../principal/as-verified.ts';
import type { Claims, Principal } from '../principal/principal.ts';
import type { GetAll } from '../store/batched-reads.ts';
import { getAll } from '../store/own-stores.ts';
import { checkStore, type Store } from '../store/store.ts';
import type { Clock } from '../support/clock.ts';
import { parseObject } from '../support/json.ts';
import { aliasesOf, saveAliases } from './aliases.ts';
import {
  CENTURY_SECONDS,
  CLOCK_SKEW_SECONDS,
  type Ending,
  formatEndings,
  isLapsing,
  parseEndings,
  reaches,
  seenName,
  signedInAt,
  withEnding,
} from './endings.ts';
import { type Directory, inProcess, joinedWith, joinStores, type Person } from './joined.ts';
import { deleteMark, MAX_SESSION_SECONDS, randomId, subjectLabel } from './marks.ts';
import { isTokenKey, keysToRead, subjectKeys, tokenIdOf, tokenKeys } from './record-keys.ts';
import { updateRecord } from './update-record.ts';

/** The kinds of credential that each event ends. */
const REACH = {
  'sign-ins': ['sign-in'],
  'sign-ins and tokens': ['sign-in', 'token'],
  'tokens without sid': ['token'],
  credentials: ['sign-in', 'key'],
  access: ['sign-in', 'key', 'token'],
} as const;
type Reach = keyof typeof REACH;

/** When an ending takes effect. Times are in milliseconds. */
export interface EndTime {
  /** The time of an event at the provider. Default: now. */
  readonly at?: number;
  /** A provider's tokens that are dated up to this end too. Default: `at`, or 30 seconds ahead. */
  readonly tokensUntil?: number;
}

type Write = (store: Store, key: string) => Promise<unknown>;

/** How long after its expiry a verifier may still take a token. */
export const DEFAULT_TOLERANCE_SECONDS = 300;
// Another process's clock may be behind that of the one which revokes.
const DRIFT_SECONDS = 300;

export const accessEnded = (hint = 'Access was ended after it was issued.'): AuthError =>
  new AuthError('token_revoked', { hint });

/** The claim comes first: `map` can change `expiresAt`, but not how long the token verifies. */
export function expiryOf({ claims, expiresAt }: Principal<unknown>): number | undefined {
  const { exp } = claims as Claims;
  return typeof exp === 'number' ? exp : expiresAt;
}

async function saveEndings(store: Store, key: string, added: readonly Ending[], seconds?: number) {
  await updateRecord(store, key, (old) => {
    const endings = added.reduce(withEnding, parseEndings(old));
    const text = formatEndings(endings);
    // Keys and tokens may last any time, so only an ending of sign-ins is ever let go.
    const isLasting = endings.some(({ kind }) => kind !== 'sign-in');
    const usual = isLasting ? CENTURY_SECONDS : 2 * MAX_SESSION_SECONDS;
    return text === old ? undefined : [text, seconds ?? usual];
  });
}

/** The one check of every credential. `records` were read from `store` under its `keysToRead`. */
export function isEnded(
  store: Store,
  keys: readonly string[],
  records: readonly (string | undefined)[],
  credential: CredentialFacts,
): boolean {
  return keys.some((key, position) => {
    const text = records[position];
    if (text === undefined) return false;
    if (isTokenKey(key)) return true;
    if (isLapsing(text)) inBackground(saveEndings(store, key, []));
    return parseEndings(text).some((ending) => reaches(ending, key, credential));
  });
}

/** Whether people's access has ended, as one part of an app sees it in its store. */
export class Standing {
  /** As the app gave it. */
  readonly store: Store;
  readonly #own: Store;
  readonly #now: Clock;
  readonly #shared = inProcess();
  /** An API key gives the same facts at each use, so its digests are made once. */
  readonly #recordKeys = new WeakMap<CredentialFacts, readonly string[]>();

  constructor(store: Store, now: Clock) {
    checkStore('store', store);
    this.store = store;
    this.#own = joinedWith(store).stores.get(store) as Store;
    this.#now = now;
  }

  readonly read: GetAll = (keys) => getAll(this.#own, keys);

  /** Reads a credential's endings, in one round trip, for {@link isEnded}. `known` is its `keysToRead`. */
  async hasEnded(
    credential: CredentialFacts,
    known?: readonly string[],
    read: GetAll = this.read,
  ): Promise<boolean> {
    const keys = known ?? this.#recordKeys.get(credential) ?? (await keysToRead(credential));
    if (credential.kind !== 'key') return isEnded(this.#own, keys, await read(keys), credential);
    this.#recordKeys.set(credential, keys);
    // A key lasts longest, so it also heeds an ending that a script wrote to one store alone.
    const verdicts = this.#stores().map(async (store) => {
      const facts = store === this.#own ? credential : fromElsewhere(credential);
      return isEnded(store, keys, await getAll(store, keys), facts);
    });
    return (await Promise.all(verdicts)).includes(true);
  }

  /** Rejects with a 401 if the credential that a Principal came from has ended. */
  async check(caller: CallerName): Promise<void> {
    if (await this.hasEnded(credentialOf(caller))) throw accessEnded();
  }

  /** The same under the name that `enrich` has given, which the first check could not know. */
  async checkAs(caller: CallerName, name: CallerName): Promise<void> {
    const credential = credentialOf(caller);
    if (credential.names.some((each) => isSameName(each, name))) return;
    const hasEnded = await (originOf(caller).hasEndedAs?.(name) ??
      this.hasEnded({ ...credential, names: [name] }));
    if (hasEnded) throw accessEnded();
  }

  /** What a new credential must keep. Rejects with a 401 if its maker's own has ended meanwhile. */
  async issue(names: readonly CallerName[], maker?: CallerName): Promise<Issued> {
    const at = this.#now();
    const keys = await subjectKeys(names);
    const records = await Promise.all(this.#stores().map((store) => getAll(store, keys)));
    const idsAt = (position: number): string[] =>
      records.flatMap((texts) => parseEndings(texts[position]).map(({ id }) => id));
    const seen = Object.fromEntries(keys.map((key, n) => [seenName(key), [...new Set(idsAt(n))]]));
    if (!maker) return { at, seen };
    await (checkerOf(maker) ?? this).check(maker);
    return { at, seen, makerAt: signedInAt(credentialOf(maker)) };
  }

  /** Notes that these are one person's names. For a local user, the directory says which they are. */
  async noteAliases(names: readonly CallerName[]): Promise<void> {
    const { directories } = joinedWith(this.store);
    const local = names.find(({ issuer }) => directories.has(issuer));
    const person = local && (await this.find(local));
    if (local && person) return this.setLinks([local, ...person.names]);
    const keys = await subjectKeys(names);
    if (keys.length > 1) await this.#inAll(keys, (store, key) => saveAliases(store, key, keys));
  }

  /** Notes a local user's own name, and after it their others. Any that is left out stops counting. */
  async setLinks(names: readonly CallerName[]): Promise<void> {
    const keys = await subjectKeys(names);
    const own = keys.slice(0, 1);
    await this.#inAll(keys, (store, key) =>
      own.includes(key) ? saveAliases(store, key, keys, true) : saveAliases(store, key, own),
    );
  }

  /** Ends what a person has been issued, under all their names and in every joined store. */
  async end(reach: Reach, names: readonly CallerName[], time: EndTime = {}): Promise<void> {
    const endings = this.#endings(reach, time);
    const save = (keys: readonly string[]) =>
      this.#writeAll(keys, (store, key) => saveEndings(store, key, endings));
    const endNames = async (these: readonly CallerName[]) => {
      const labels = time.at === undefined ? these.map(subjectLabel) : [];
      await Promise.all([this.#writeAll(labels, deleteMark), save(await subjectKeys(these))]);
    };
    // The known names go first, so that they end even while the users cannot be read.
    const known = distinctNames(names);
    await endNames(known);
    const linked = (await Promise.all(known.map((name) => this.#findAll(name)))).flat();
    if (linked.length === 0) await Promise.all(known.map((name) => this.#refuseEmail(name)));
    const all = distinctNames([...known, ...linked.flatMap((person) => person.names)]);
    await endNames(all.slice(known.length));
    const keys = await subjectKeys(all);
    const aliases = await Promise.all(this.#stores().map((store) => aliasesOf(store, keys)));
    await save([...new Set(aliases.flat())]);
  }

  /** Ends the tokens and sessions of the `sid` behind these keys. Without a time, that is for good. */
  endSid(keys: readonly string[], at: number | undefined, tokenSeconds: number): Promise<void> {
    const time = { at: at ?? this.#now() + CENTURY_SECONDS * 1000 };
    const endings = this.#endings('sign-ins and tokens', time);
    const seconds = Math.max(tokenSeconds, 2 * MAX_SESSION_SECONDS);
    return this.#writeAll(keys, (store, key) => saveEndings(store, key, endings, seconds));
  }

  /** A token without `sid` may be of the very session that has ended. */
  async endTokensWithoutSid(names: readonly CallerName[], time: EndTime): Promise<void> {
    const endings = this.#endings('tokens without sid', time);
    await this.#writeAll(await subjectKeys(names), (store, key) =>
      saveEndings(store, key, endings),
    );
  }

  /** Ends the one token behind these keys, which verifies for `seconds` more at most. */
  endToken(keys: readonly string[], seconds: number): Promise<void> {
    const revokedAt = this.#now() / 1000;
    const lifetime = Math.min(seconds + DRIFT_SECONDS, CENTURY_SECONDS);
    const record = { version: 1, revokedAt, keepUntil: Math.ceil(revokedAt + lifetime) };
    return this.#writeAll(keys, (store, key) =>
      updateRecord(store, key, (old) => {
        const isKept = Number(parseObject(old ?? '')?.keepUntil) >= record.keepUntil;
        return isKept ? undefined : [JSON.stringify(record), lifetime];
      }),
    );
  }

  /** Ends the one credential that a Principal came from. */
  async revoke(
    given: Principal<unknown>,
    tolerance: number = DEFAULT_TOLERANCE_SECONDS,
  ): Promise<void> {
    const { end } = originOf(given);
    if (end) return void (await end());
    const credential = credentialOf(given);
    const id = tokenIdOf(credential);
    if (!id) {
      throw new ConfigError(
        'revoke',
        'got a credential with no `jti`, `iat` or fixed `exp`, so nothing tells it from the subject’s others. Give auth.principal(request) itself and not a copy, give the token a `jti`, or use revokeSubject().',
      );
    }
    const principal = asVerified(given);
    // A session's `expiresAt` lies past the `exp` of the token that started it.
    const expiry = Math.max(expiryOf(principal) ?? Infinity, principal.expiresAt ?? 0);
    // Counting from the token's start too keeps a clock that is ahead from shortening the record.
    const start = Math.min(this.#now(), credential.issued.at || Infinity) / 1000;
    const issuers = credential.names.map(({ issuer }) => issuer);
    const keys = await tokenKeys(issuers, id);
    await this.endToken(keys, Math.max(0, expiry - start) + tolerance);
  }

  join(other: Standing): void {
    joinStores(this.store, other.store);
  }

  addDirectory(directory: Directory): void {
    joinedWith(this.store).directories.set(directory.issuer, directory);
    this.#shared.localIssuers.add(directory.issuer);
  }

  /** The local user who has this name, if a joined `accounts` knows one. */
  async find(name: CallerName): Promise<Person | undefined> {
    return (await this.#findAll(name))[0];
  }

  /** The same for a key's owner. Rejects with a 401 if that user is deleted or banned. */
  async owner(name: CallerName, request: object): Promise<Person | undefined> {
    const person = await this.find(name);
    const isLocal = joinedWith(this.store).directories.has(name.issuer);
    if (person ? await person.isAllowed(request as never) : !isLocal) return person;
    throw accessEnded('The owner has been deleted, or `access.login` refuses them.');
  }

  /** Throws if the owner's access would be ended in a store of which this one never hears. */
  checkReach(owner: CallerName): void {
    const { stores, directories } = joinedWith(this.store);
    const checker = checkerOf(owner);
    const { issuer } = asVerified(owner);
    const isUnknownUser = this.#shared.localIssuers.has(issuer) && !directories.has(issuer);
    if (!isUnknownUser && (!checker || stores.has(checker.store))) return;
    throw new ConfigError(
      'owners',
      'is required, since the owner’s access is ended in another store than that of the keys. Give apiKeys() the owner’s accounts, sessions or verifier, as in `owners: local`.',
    );
  }

  #endings(reach: Reach, { at, tokensUntil }: EndTime): Ending[] {
    const now = this.#now();
    const id = randomId(6);
    return REACH[reach].map((kind) => {
      const ending = { kind, id, at: at ?? now, ...(at !== undefined && { dated: true as const }) };
      if (kind !== 'token') return ending;
      const until = tokensUntil ?? at ?? now + CLOCK_SKEW_SECONDS * 1000;
      return { ...ending, at: until, ...(reach === 'tokens without sid' && { noSid: true }) };
    });
  }

  /** An email in place of a user's id would end nothing. */
  async #refuseEmail({ issuer, subject }: CallerName): Promise<void> {
    if (!(await joinedWith(this.store).directories.get(issuer)?.hasEmail?.(subject))) return;
    throw new ConfigError('subject', 'is a user’s email. Give the id that findUser(email) finds.');
  }

  async #findAll(name: CallerName): Promise<Person[]> {
    const { directories } = joinedWith(this.store);
    const own = directories.get(name.issuer);
    const asked = own ? [own] : [...directories.values()];
    return (await Promise.all(asked.map((each) => each.find(name)))).flatMap((each) => each ?? []);
  }

  #stores(): Store[] {
    return [...joinedWith(this.store).stores.values()];
  }

  #inAll(keys: readonly string[], write: Write): Promise<unknown> {
    return Promise.all(this.#stores().flatMap((store) => keys.map((key) => write(store, key))));
  }

  /** Writes an ending. One that failed may still have happened, so `maxDelaySeconds` is told of each. */
  async #writeAll(keys: readonly string[], write: Write): Promise<void> {
    await this.#inAll(keys, (store, key) => write(store, key).finally(() => this.#shared.writes++));
  }
}

/** `store` must be the object that the app gave, since that is how parts find each other. */
export const standingOf = (store: Store, now: Clock): Standing => new Standing(store, now);

/** The Standing against which a Principal's credential was checked, if any. */
export function checkerOf(caller: unknown): Standing | undefined {
  const { claims } = asVerified(caller) as { claims?: object };
  const { standing } = originOf(caller);
  return (standing ?? (claims && inProcess().checks.get(claims)?.standing)) as Standing | undefined;
}

/** Joins the stores of Standings, and of parts that have `standings`. Gives the first Standing. */
export function joinStandings(...parts: readonly unknown[]): Standing | undefined {
  const [first, ...others] = parts.flatMap((part) => {
    const { standings = [], hasEnded } = Object(part);
    return (hasEnded ? [part] : standings) as Standing[];
  });
  for (const other of others) first?.join(other);
  return first;
}
