import type * as Flags from './flags/index';
import type {FlagSettings, FlagTable, MinimistTable} from './flags/types';
import {FLAG_SETTINGS, warnOfSlips} from './host-slips';
import type * as Messages from './report';
import {writeAtOnceTo} from './report/exit';
import type * as FlagMessages from './report/flags';
import {hostMistake} from './support/host-mistake';
import {isError, type Issue} from './support/issue';
import {isObject} from './support/objects';
import {afterExit, errorOf} from './validation-error';

/**
 * Checks what yargs, minimist, mri, cac or `util.parseArgs` returned against the table of flags. Prints the
 * warnings, and throws a `ValidationError` for the errors.
 *
 * @param rawArgv `process.argv.slice(2)`, which tells how each flag was typed.
 */
export function validateCLIOptions(
  argv: object,
  options: FlagTable | MinimistTable = {},
  rawArgv?: ReadonlyArray<string>,
  settings?: FlagSettings,
): boolean {
  const issues = issuesOfFlags('validateCLIOptions', argv, options, rawArgv, settings);
  // The warnings come first, and the error must not have to wait for them.
  if (issues.length > 0 && settings?.exit === true) writeAtOnceTo('stderr');
  if (issues.length > 0) (require('./report') as typeof Messages).warnOfAll(issues, settings);
  if (issues.some(isError)) throw afterExit(errorOf(issues.filter(isError), settings), settings);
  return true;
}

/**
 * Like `validateCLIOptions` under `strict`, but prints and throws nothing: it returns the issues as
 * data.
 */
export function checkCLIOptions(
  argv: object,
  options: FlagTable | MinimistTable = {},
  rawArgv?: ReadonlyArray<string>,
  settings?: FlagSettings,
): {isValid: boolean; issues: Array<Issue>} {
  const issues = issuesOfFlags('checkCLIOptions', argv, options, rawArgv, settings);
  return {isValid: !issues.some(isError), issues};
}

function flagMessages(): typeof FlagMessages {
  return require('./report/flags') as typeof FlagMessages;
}

function issuesOfFlags(
  caller: 'validateCLIOptions' | 'checkCLIOptions',
  argv: object,
  options: FlagTable | MinimistTable,
  rawArgv: ReadonlyArray<string> | null | undefined,
  settings: FlagSettings | undefined,
): Array<Issue> {
  const strict = caller === 'checkCLIOptions' || Boolean(settings?.strict);
  if (!isObject(argv))
    throw hostMistake(`${caller}() needs argv, the object that your parser returned.`);
  if (settings?.allow !== undefined && !Array.isArray(settings.allow))
    throw hostMistake('settings.allow must be an array of names and RegExps.');
  if (settings) warnOfSlips(settings, FLAG_SETTINGS);
  const {findInCommandLine, readCommandLine, readTable} = require('./flags/index') as typeof Flags;
  // To jest-validate, no words mean that they are not known.
  const areKnown = rawArgv && (rawArgv.length > 0 || strict || settings);
  const line = readCommandLine(argv, readTable(options, caller), areKnown ? rawArgv : undefined);
  const findings = findInCommandLine(line, settings?.allow, strict, strays =>
    flagMessages().findUnknownFlags(line, strays, strict, flagMessages().jestValidateThrows),
  );
  // A host written for jest-validate, which passes no settings, gets a removed flag's message alone.
  const removed = findings.findIndex(
    ({kind, severity}) => kind === 'deprecated' && severity === 'error',
  );
  if (removed >= 0 && !settings && !strict) findings.length = removed + 1;
  if (findings.length === 0) return [];
  const {describeFlag, withoutSecretValues} = flagMessages();
  return withoutSecretValues(findings, line).map(one =>
    describeFlag(settings?.severity === 'warning' ? {...one, severity: 'warning'} : one, line),
  );
}
