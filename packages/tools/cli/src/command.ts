import type { Environment, Fetch } from '@bearerkit/core/internal';
import type { Output, Printer } from './printer.ts';

/** All that a command takes from its process. */
export interface Host {
  readonly env: Environment;
  readonly cwd: string;
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
  now(): number;
  readonly fetch: Fetch;
  /** Settles when the user ends a command that keeps running. */
  stopped(): Promise<unknown>;
}

/** A flag. With a `value`, which names it in the help, it takes text; without, it is a switch. */
interface Flag {
  readonly value?: string;
  readonly repeats?: boolean;
  readonly help: string;
}

export type Flags = Readonly<Record<string, Flag>>;

/** One use of a command. */
export interface Invocation {
  readonly host: Host;
  readonly words: readonly string[];
  has(flag: string): boolean;
  text(flag: string): string | undefined;
  list(flag: string): string[] | undefined;
  /** For remarks. It writes to standard error, which keeps the result fit for a pipe. */
  readonly remarks: Printer;
  /** Gives the result: `data` with `--json`, else what `print` writes. */
  report(data: object, print: (out: Printer) => void): void;
}

export interface Command {
  readonly summary: string;
  readonly takesToken?: boolean;
  /** Names the one word that a command without a token needs. */
  readonly argument?: string;
  readonly flags: Flags;
  readonly examples: readonly string[];
  /** Says whether all is fine. */
  run(call: Invocation): Promise<boolean>;
}

/** The command was used wrongly: exit code 2. */
export class UsageError extends Error {}
