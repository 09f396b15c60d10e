/** What an event asks for: to end one session, every sign-in, or all access with API keys too. */
export type Reach = 'session' | 'sign-ins' | 'access';

/** One event of an authenticated message, whatever form it came in. */
export interface News {
  /** The provider's own name for the event. */
  readonly type: string;
  /** Absent for an event that ends nothing. */
  readonly reach?: Reach;
  readonly subject?: string;
  readonly sessionId?: string;
  /** When it happened, in milliseconds. What was issued later is spared. */
  readonly at?: number;
}

/** What became of one event. */
export interface Signal {
  readonly type: string;
  /** `unmatched` is an event that should end something, but names nobody of this issuer. */
  readonly outcome: 'ended' | 'ignored' | 'unmatched';
  readonly issuer: string;
  readonly subject?: string;
  readonly sessionId?: string;
}

export const textIn = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;
