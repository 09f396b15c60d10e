import { ConfigError } from '@bearerkit/core';
import { CommanderError, Command as Parser } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { type Command, type Host, UsageError } from './command.ts';
import { dev } from './commands/dev.ts';
import { doctor } from './commands/doctor.ts';
import { inspect } from './commands/inspect.ts';
import { routes } from './commands/routes.ts';
import { token } from './commands/token.ts';
import { verify } from './commands/verify.ts';
import { findJwts } from './input/find-jwts.ts';
import { Printer } from './printer.ts';

const COMMANDS = Object.entries({ inspect, verify, doctor, routes, dev, token });
const EXIT = { fine: 0, faulty: 1, usage: 2 };

const holdsJwt = (text: string): boolean => findJwts(text).length > 0;

const epilogue = (examples: readonly string[]): string =>
  `\nExamples\n  ${examples.join('\n  ')}\n\nExit codes: 0 fine, 1 refused or faulty, 2 wrong usage.`;

/** Declares a command's flags, and gives the map in which parsing puts their values. */
function declareFlags(parser: Parser, { flags }: Command): Map<string, string[]> {
  const given = new Map<string, string[]>();
  for (const [flag, { value, repeats, help }] of Object.entries(flags)) {
    parser.option(
      value ? `--${flag} <${value}>` : `--${flag}`,
      repeats ? `${help} (repeatable)` : help,
    );
    parser.on(`option:${flag}`, (text = '') => {
      if (value && !repeats && given.has(flag))
        throw new UsageError(`--${flag} can be given only once.`);
      // As after `--jwks $UNSET`. Any other message about the value would repeat the token.
      if (text.startsWith('--') || (holdsJwt(text) && !value?.includes('='))) {
        throw new UsageError(
          `--${flag} has a token or a flag for its value. Is its own value missing?`,
        );
      }
      given.set(flag, [...(given.get(flag) ?? []), text]);
    });
  }
  return given;
}

async function dispatch(args: readonly string[], host: Host): Promise<number> {
  const out = new Printer(host.stdout, host.env);
  const program = new Parser('bearerkit')
    .version(manifest.version, '-v, --version')
    .option('--json', 'Print the result as JSON')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => host.stdout.write(text),
      writeErr: (text) => host.stderr.write(text),
      outputError: () => undefined,
    })
    .exitOverride()
    .addHelpText('after', epilogue(COMMANDS.map(([, { examples }]) => examples[0] as string)));
  let isFine = false;
  for (const [name, command] of COMMANDS) {
    const parser = program.command(name).description(command.summary);
    parser.addHelpText('after', epilogue(command.examples));
    if (command.takesToken) parser.argument('[token...]', 'Default: standard input');
    if (command.argument) parser.argument(`<${command.argument}>`);
    const given = declareFlags(parser, command);
    parser.action(async () => {
      if (command.argument && parser.args.some(holdsJwt)) {
        throw new UsageError(`\`${name}\` takes one ${command.argument}, not a token.`);
      }
      isFine = await command.run({
        host,
        words: parser.args,
        has: (flag) => given.has(flag),
        text: (flag) => given.get(flag)?.[0],
        list: (flag) => given.get(flag),
        remarks: new Printer(host.stderr, host.env),
        report: (data, print) => (program.opts().json ? out.json(data) : print(out)),
      });
    });
  }
  try {
    await program.parseAsync(args, { from: 'user' });
    return isFine ? EXIT.fine : EXIT.faulty;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return EXIT.fine;
    if (error.code === 'commander.help') return EXIT.usage;
    // The parser's message quotes the word that it did not know, which may be a token.
    const problem = error.message.replace(/^error: |\.$/g, '').replace(/'[^']{30,}'/, '…');
    throw new UsageError(`${problem.replace('\n', ' ')}. See --help.`);
  }
}

/** Runs one command line, and gives its exit code. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  try {
    return await dispatch(args, host);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    if (args.includes('--json')) new Printer(host.stdout, host.env).json({ error: message });
    else new Printer(host.stderr, host.env).line(['red', 'bearerkit: '], message);
    return error instanceof UsageError || error instanceof ConfigError ? EXIT.usage : EXIT.faulty;
  }
}
