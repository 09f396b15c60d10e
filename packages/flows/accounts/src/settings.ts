import type { Store } from '@bearerkit/core';
import type { FlowSettings, UserStore } from '@bearerkit/core/extend';
import type { Clock, HookDeadline, StandardSchema, Standing } from '@bearerkit/core/internal';

/** Asks the app's `profile` schema, within its deadline. */
export type Validate = (fields: object) => ReturnType<StandardSchema['~standard']['validate']>;

/** What every part of one `accounts` flow works with. */
export interface Settings {
  readonly flow: FlowSettings & { readonly baseUrl: string };
  /** That of the session's cookie, which ours must share to travel with it. */
  readonly sameSite: 'lax' | 'none';
  readonly issuer: string;
  readonly now: Clock;
  readonly store: Store;
  readonly standing: Standing;
  readonly users: UserStore;
  /** The users are rows of the app's own table. */
  readonly isExistingTable: boolean;
  readonly validate: Validate | undefined;
  readonly protectedFields: readonly string[];
  readonly inTime: HookDeadline;
  /** Tells the app of trouble while it runs. */
  warn(hint: string): void;
}

export const secondsNow = ({ now }: Settings): number => Math.floor(now() / 1000);
