import { styleText } from 'node:util';
import type { Environment } from '@bearerkit/core/internal';

const VERDICT_STYLES = {
  passed: 'green',
  failed: 'red',
  warning: 'yellow',
  skipped: 'dim',
} as const;
// Control characters move the cursor or set the title, and format characters reorder or hide text.
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;
const MAX_LABEL_WIDTH = 28;

type Part = string | readonly [style: 'bold' | 'dim' | 'red' | 'green' | 'yellow', text: string];

export interface Output {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** One line of a list of checks. */
export interface Finding {
  readonly check: string;
  readonly verdict: keyof typeof VERDICT_STYLES;
  readonly hint?: string;
}

/** Writes invisible characters as `\uXXXX`, which means the same in JSON and in JavaScript. */
function visible(text: string): string {
  const escapeUnit = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(INVISIBLE, (character) => character.split('').map(escapeUnit).join(''));
}

const widthOf = (labels: readonly string[]): number =>
  labels.reduce((width, { length }) => Math.max(width, Math.min(length, MAX_LABEL_WIDTH)), 0);

/** The only way to the terminal, so that no text from a token or a server can act on it. */
export class Printer {
  readonly #output: Output;
  readonly #hasColour: boolean;

  constructor(output: Output, env: Environment) {
    this.#output = output;
    this.#hasColour = output.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';
  }

  line(...parts: Part[]): void {
    const painted = parts.map((part) => {
      if (typeof part === 'string') return visible(part);
      const text = visible(part[1]);
      return this.#hasColour ? styleText(part[0], text, { validateStream: false }) : text;
    });
    this.#output.write(`${painted.join('').trimEnd()}\n`);
  }

  heading(text: string): void {
    this.line();
    this.line(['bold', text]);
  }

  table(rows: readonly (readonly [label: string, text: string, remark?: string])[]): void {
    const width = widthOf(rows.map(([label]) => label));
    for (const [label, text, remark] of rows) {
      this.line(`  ${label.padEnd(width)}  ${text}`, remark ? ['dim', `  ${remark}`] : '');
    }
  }

  findings(findings: readonly Finding[]): void {
    const width = widthOf(findings.map(({ check }) => check));
    for (const { check, verdict, hint = '' } of findings) {
      const style = VERDICT_STYLES[verdict];
      this.line('  ', [style, verdict.padEnd(7)], `  ${check.padEnd(width)}  ${hint}`);
    }
  }

  json(data: object): void {
    let text: string;
    try {
      text = JSON.stringify(data, null, 2);
    } catch (cause) {
      throw new Error('The token is nested too deeply to print. Leave out --json.', { cause });
    }
    this.#output.write(`${text.split('\n').map(visible).join('\n')}\n`);
  }
}
