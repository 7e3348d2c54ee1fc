import {existsSync} from 'node:fs';
import {parseArgs} from 'node:util';
import {createDidYouMeanMessage, validateCLIOptions, ValidationError} from '../core';
import {joinWords, safeText} from '../core/issues';
import {readBoolean} from '../core/support';

export const HELP = `Checks and fixes config files against an example config.

Usage:
  config-by-example check  <file...> --example <file> [--at key.path] [--strict] [--complete] [--allow name]
                                     [--env-prefix APP_] [--format pretty|short|json|github|example]
  config-by-example fix    <file...> --example <file> [--at key.path] [--strict] [--allow name]
                                     [--env-prefix APP_] [--guess] [--write]
  config-by-example schema --example <file> [--strict] [--allow name] [--editor]
  config-by-example docs   --example <file> [--env-prefix APP_]
  config-by-example sample --example <file> --format yaml|toml|jsonc|env [--env-prefix APP_]

Commands:
  check    Report what is wrong in each file, and where.
  fix      Show the edits that mend each file.
  schema   Print a JSON Schema for editors.
  docs     Print a Markdown page of every option.
  sample   Print a file for a new user to start from.

Flags:
  --example <file>      A data file, or a JS module that exports an example or an options object.
  --also <file>         A further example file, whose options are never required. May be repeated.
  --at <key.path>       Where the config sits in each file, such as "jest" in a package.json.
  --strict              An unknown option is an error, not a warning.
  --complete            Every option that the example file sets must be there, with no placeholder left.
  --allow <name>        An undeclared key that is no mistake, such as "x-*". May be repeated.
  --env-prefix <text>   What the names of variables start with, for a nested example.
  --format <name>       For check: pretty (the default), short, json, github for workflow annotations,
                        or example for a file to pass as --also, with what the example lacks.
  --guess               Also make the edits that could change what was meant.
  --write               Save the fixed files.
  --editor              Add the keywords that only editors read to the schema.
  --help, -h            Print this text.
  --version             Print the version.

Exit codes:
  0  No errors.
  1  A config has errors or does not parse, or fix without --write would change a file.
  2  Wrong usage, or a file or the example can't be read or written.
`;

const OUTPUT_FORMATS = ['pretty', 'short', 'json', 'github', 'example'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

const FLAGS = {
  example: {type: 'string'},
  also: {type: 'string', multiple: true},
  at: {type: 'string'},
  strict: {type: 'boolean'},
  complete: {type: 'boolean'},
  allow: {type: 'string', multiple: true},
  'env-prefix': {type: 'string'},
  guess: {type: 'boolean'},
  write: {type: 'boolean'},
  editor: {type: 'boolean'},
  format: {type: 'string'},
  help: {type: 'boolean', short: 'h'},
  version: {type: 'boolean'},
} as const;

/** The flags of each command, besides --example and --also. */
const COMMANDS = {
  check: ['at', 'strict', 'complete', 'allow', 'env-prefix', 'format'],
  fix: ['at', 'strict', 'allow', 'env-prefix', 'guess', 'write'],
  schema: ['strict', 'allow', 'editor'],
  docs: ['env-prefix'],
  sample: ['format', 'env-prefix'],
};

const COMMENT = '  Run config-by-example --help for the usage.\n';

export interface Job {
  command: keyof typeof COMMANDS;
  files: Array<string>;
  example: string;
  also?: Array<string>;
  at: Array<string>;
  allow: Array<string>;
  envPrefix: string | undefined;
  format?: string;
  strict?: boolean;
  complete?: boolean;
  guess?: boolean;
  write?: boolean;
  editor?: boolean;
}

/** What a command prints, and how it ends. */
export interface Output {
  stdout?: string;
  stderr?: string;
  exitCode: number;
}

export function usageError(text: string): ValidationError {
  return new ValidationError('● Usage Error', `  ${text}`, COMMENT);
}

function isSwitch(word: string | undefined): boolean {
  return Object.entries(FLAGS).some(([name, {type}]) => word === `--${name}` && type === 'boolean');
}

/** What the command line asks for. Throws a `ValidationError` if it makes no sense. */
export function readJob(args: Array<string>): Job | 'help' | 'version' {
  const {values, positionals} = parseArgs({
    args,
    options: FLAGS,
    strict: false,
    allowPositionals: true,
  });
  const [command, ...files] = positionals as [Job['command'] | undefined, ...Array<string>];
  const choices = command === 'sample' ? ['yaml', 'toml', 'jsonc', 'env'] : OUTPUT_FORMATS;
  validateCLIOptions(values, {...FLAGS, format: {type: 'string', choices}}, args, {
    strict: true,
    comment: COMMENT,
    // `--write false` is refused below, since it would write.
    onWarning() {},
  });
  if (values.help) return 'help';
  if (values.version) return 'version';

  const names = Object.keys(COMMANDS);
  if (command === undefined) throw usageError(`Give a command: ${joinWords(names, 'or')}.`);
  if (!names.includes(command)) {
    const hint =
      createDidYouMeanMessage(command, names) || `The commands are ${joinWords(names, 'and')}.`;
    throw usageError(`Unknown command "${safeText(command)}". ${hint}`);
  }
  const misused = args.findIndex(
    (word, index) =>
      isSwitch(args[index - 1]) && readBoolean(word) !== undefined && !existsSync(word),
  );
  if (misused >= 0)
    throw usageError(`Option ${args[misused - 1]} takes no value. Type it alone, or leave it out.`);
  const given = values as Partial<Omit<Job, 'at'>> & {at?: string; 'env-prefix'?: string};
  const {example, at, allow = []} = given;
  const flags = ['example', ...COMMANDS[command], 'also'];
  const takesFiles = command === 'check' || command === 'fix';
  if (!example) throw usageError('Option --example is required: it names the example config.');
  // A shell variable that is not set would otherwise stand for the working directory.
  if (files.includes('')) throw usageError("A file's name is empty. Is a variable not set?");
  if (takesFiles && files.length === 0) throw usageError(`Name at least one file to ${command}.`);
  if ((!takesFiles && files.length > 0) || Object.keys(values).some(name => !flags.includes(name)))
    throw usageError(
      `The ${command} command takes only ${joinWords([...(takesFiles ? ['files'] : []), ...flags.map(name => `--${name}`)], 'and')}.`,
    );
  if (command === 'sample' && !given.format)
    throw usageError(`Option --format is required: ${joinWords([...choices], 'or')}.`);
  return {
    ...given,
    command,
    files,
    example,
    at: at ? at.split('.') : [],
    allow,
    envPrefix: given['env-prefix'],
  };
}
