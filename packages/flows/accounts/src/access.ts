import { AuthError, ConfigError, type Principal, type Rule } from '@bearerkit/core';
import type { RequestView, UserRecord } from '@bearerkit/core/extend';
import { checkOptionNames, quote, withReason } from '@bearerkit/core/internal';
import { type Account, toAccount } from './account.ts';
import type { Caller } from './caller.ts';
import type { Settings } from './settings.ts';

/** The request that a rule in `access` gets. It has no body, and its headers can only be looked up. */
export interface AccessRequest extends Request {
  /** The user whom the action is about, if there is one. */
  readonly target: Account | undefined;
}

type Party = 'everyone' | 'user' | 'self' | 'admin' | 'nobody' | Rule<Principal, AccessRequest>;

/** Who may do an action. In a list, any one is enough. */
type Who = Party | readonly Party[];

/** Who may do each action. */
export interface AccessOptions {
  /** Asked of whoever calls `/register`. Default: `everyone`. */
  register?: Who;
  /** Asked of the person whom `/register` or `link` would give an account. Default: `everyone`. */
  newcomer?: Who;
  /** Asked of the user at each sign-in and at each request, with any credential. Default: `user`. */
  login?: Who;
  /** Default: `self`. */
  changePassword?: Who;
  /** Default: `everyone`. */
  resetPassword?: Who;
  /** Default: `admin`. */
  create?: Who;
  /** Default: `admin`. */
  list?: Who;
  /** Default: `self` and `admin`. */
  show?: Who;
  /** Default: `self` and `admin`. */
  update?: Who;
  /** Default: `self` and `admin`. */
  delete?: Who;
  /** To set another user's roles, email, password and protected fields. Default: `admin`. */
  manage?: Who;
}

export type Action = keyof AccessOptions;

const DEFAULTS: Required<AccessOptions> = {
  register: 'everyone',
  newcomer: 'everyone',
  login: 'user',
  changePassword: 'self',
  resetPassword: 'everyone',
  create: 'admin',
  list: 'admin',
  show: ['self', 'admin'],
  update: ['self', 'admin'],
  delete: ['self', 'admin'],
  manage: 'admin',
};
const WORDS = ['everyone', 'user', 'self', 'admin', 'nobody'];
const OF_NEWCOMERS = ['register', 'newcomer'];
const WITH_SELF = ['login', 'changePassword', 'show', 'update', 'delete'];

/** What a Rule's request is made of. */
export type RuleView = Pick<RequestView, 'method' | 'url' | 'header'>;

/** A request, and who sent it. */
export interface Asker {
  readonly view: RuleView;
  /** Asked only where it matters. It rejects with a 401 if there is none. */
  caller(): Promise<Caller>;
}

export interface Access {
  allows(action: Action, asker: Asker, target?: UserRecord): Promise<boolean>;
  require(action: Action, asker: Asker, target?: UserRecord): Promise<void>;
  /** Whether `access.login` allows the user now. A no is a ban. */
  admits(view: RuleView, principal: Principal, user: UserRecord): Promise<boolean>;
  /** `login` has a Rule. */
  readonly canBan: boolean;
  /** The app has closed `register`, and not said that anybody else may have an account. */
  readonly isClosedToProviders: boolean;
}

export const forbidden = (action: Action): AuthError =>
  new AuthError('forbidden', { hint: `\`access.${action}\` does not allow the caller.` });

function partiesOption(action: Action, who: Who): Party[] {
  const parties = [who].flat();
  const words = WORDS.filter(
    (word) =>
      (word !== 'self' || WITH_SELF.includes(action)) &&
      (word !== 'everyone' || action !== 'manage') &&
      (action !== 'newcomer' || word === 'everyone' || word === 'nobody'),
  );
  const isKnown = (party: Party): boolean => typeof party === 'function' || words.includes(party);
  if (parties.length > 0 && parties.every(isKnown)) return parties;
  throw new ConfigError(
    `access.${action}`,
    `takes a Rule or ${words.join(', ')}, not ${quote(who)}.`,
  );
}

/** `access.login` is asked on every host, whose requests have only the view in common. */
function ruleRequest(view: RuleView, target?: UserRecord): AccessRequest {
  const headers = Object.assign(new Headers(), {
    get: (name: string) => view.header(name.toLowerCase()) ?? null,
    has: (name: string) => view.header(name.toLowerCase()) !== undefined,
  });
  const url = `http://flow.invalid/${view.url.replace(/^\//, '')}`;
  return Object.defineProperties(new Request(url), {
    method: { value: view.method },
    headers: { value: headers },
    target: { value: target && toAccount(target) },
  }) as AccessRequest;
}

/** `impossible` are the actions that the users' store cannot do. */
export function createAccess(
  { inTime }: Pick<Settings, 'inTime'>,
  options: AccessOptions = {},
  adminRole = 'admin',
  impossible: readonly Action[] = [],
): Access {
  const actions = Object.keys(DEFAULTS) as Action[];
  checkOptionNames('access', options, actions);
  const given = { ...DEFAULTS, ...options };
  const table = Object.fromEntries(
    actions.map((action) => [action, partiesOption(action, given[action])]),
  ) as Record<Action, Party[]>;
  const hasRule = (action: Action): boolean =>
    table[action].some((party) => typeof party === 'function');
  if (!options.newcomer && hasRule('register')) {
    throw new ConfigError(
      'access.newcomer',
      "is needed beside a Rule in `access.register`, which is asked only of whoever is signed in. Give the Rule for who may have an account, or 'everyone'.",
    );
  }
  for (const action of impossible) table[action] = ['nobody'];

  /** True, or false, or the refusal that the caller can cure by signing in again. */
  async function answerOf(action: Action, asker: Asker, target?: UserRecord) {
    const parties = table[action].filter((party) => party !== 'nobody');
    if (parties.includes('everyone')) return true;
    if (parties.length === 0) return false;
    const { principal, user, isOfAnotherFlow } = await asker.caller();
    const isOfNewcomers = OF_NEWCOMERS.includes(action);
    // Only the stored user counts: a provider's `admin` role, or an equal subject, does not.
    if (isOfAnotherFlow || !(user || isOfNewcomers)) return false;
    let stepUp: AuthError | undefined;
    for (const party of parties) {
      if (typeof party === 'function') {
        const request = ruleRequest(asker.view, target);
        const answer = await inTime(`\`access.${action}\``, withReason(party)(principal, request));
        if (answer === true) return true;
        if (answer && answer.code === 'step_up_required' && !isOfNewcomers)
          stepUp ??= new AuthError(answer.code, answer);
      } else if (user && isMeant(party, user, target)) return true;
    }
    return stepUp ?? false;
  }

  function isMeant(word: Party, user: UserRecord, target?: UserRecord): boolean {
    if (word === 'admin') return user.roles.includes(adminRole);
    return word === 'user' || (word === 'self' && user.id === target?.id);
  }

  const allows: Access['allows'] = async (action, asker, target) =>
    (await answerOf(action, asker, target)) === true;

  return {
    allows,
    async require(action, asker, target) {
      const answer = await answerOf(action, asker, target);
      if (answer !== true) throw answer || forbidden(action);
    },
    admits: (view, principal, user) =>
      allows('login', { view, caller: async () => ({ principal, user }) }, user),
    canBan: hasRule('login'),
    isClosedToProviders: !options.newcomer && !table.register.includes('everyone'),
  };
}
