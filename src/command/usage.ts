import {parseArgs} from 'node:util';
import {validateCLIOptions} from '../calls/flags';
import {createDidYouMeanMessage} from '../calls/messages';
import {ValidationError} from '../calls/validation-error';
import {safeText} from '../issues/text';

export const HELP = `Checks config files against an example config.

Usage:
  config-by-example check <file...> --example <file> [--at key.path] [--strict] [--allow name] [--format pretty|short|json|github]
  config-by-example schema --example <file> [--strict] [--allow name] [--editor]

Commands:
  check    Report what is wrong in each file, and where.
  schema   Print a JSON Schema for editors.

Flags:
  --example <file>   A data file, or a JS module that exports an example or an options object.
  --at <key.path>    Where the config sits in each file, such as "jest" in a package.json.
  --strict           An unknown option is an error, not a warning.
  --allow <name>     An undeclared key that is no mistake, such as "x-*". May be repeated.
  --editor           Add the keywords that only editors read to the schema.
  --format <name>    pretty (the default), short, json, or github for workflow annotations.
  --help, -h         Print this text.
  --version          Print the version.

Exit codes:
  0  No errors.
  1  A config has errors, or does not parse.
  2  Wrong usage, or a file or the example can't be read.
`;

const FORMATS = ['pretty', 'short', 'json', 'github'] as const;
export type OutputFormat = (typeof FORMATS)[number];

const FLAGS = {
  example: {type: 'string'},
  at: {type: 'string'},
  strict: {type: 'boolean'},
  allow: {type: 'string', multiple: true},
  editor: {type: 'boolean'},
  format: {type: 'string', choices: FORMATS},
  help: {type: 'boolean', short: 'h'},
  version: {type: 'boolean'},
} as const;

const TITLE = '● Usage Error';
const COMMENT = '  Run config-by-example --help for the usage.\n';

export type Request =
  | {command: 'help' | 'version'}
  | {
      command: 'check' | 'schema';
      files: Array<string>;
      example: string;
      at: Array<string>;
      strict: boolean;
      allow: Array<string>;
      editor: boolean;
      format: OutputFormat;
    };

export function usageError(text: string): ValidationError {
  return new ValidationError(TITLE, `  ${text}`, COMMENT);
}

/** What the command line asks for. Throws a `ValidationError` if it makes no sense. */
export function readRequest(args: Array<string>): Request {
  const {values, positionals} = parseArgs({
    args,
    options: FLAGS,
    strict: false,
    allowPositionals: true,
  });

  validateCLIOptions(values, FLAGS, args, {strict: true, comment: COMMENT});
  if (values.help) return {command: 'help'};
  if (values.version) return {command: 'version'};

  const [command, ...files] = positionals;
  if (command === undefined) throw usageError('Give a command: check or schema.');
  if (command !== 'check' && command !== 'schema') {
    const hint =
      createDidYouMeanMessage(command, ['check', 'schema']) || 'The commands are check and schema.';
    throw usageError(`Unknown command "${safeText(command)}". ${hint}`);
  }
  const {example, at, format} = values as {example?: string; at?: string; format?: OutputFormat};
  if (!example) throw usageError('Option --example is required: it names the example config.');
  if (command === 'check' && files.length === 0)
    throw usageError('Name at least one file to check.');
  if (command === 'schema' && (files.length > 0 || at !== undefined || format !== undefined)) {
    throw usageError(
      'The schema command takes only --example and --strict, with --allow and --editor.',
    );
  }
  if (command === 'check' && values.editor)
    throw usageError('Only the schema command takes --editor.');
  return {
    command,
    files,
    example,
    at: at ? at.split('.') : [],
    allow: (values.allow ?? []) as Array<string>,
    editor: values.editor === true,
    strict: values.strict === true,
    format: format ?? 'pretty',
  };
}
