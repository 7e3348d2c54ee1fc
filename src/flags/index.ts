import type {Issue} from '../issue';
import {isError} from '../issue';
import {engine, late} from '../lazy';

import type {FlagSettings, FlagTable} from './types';

/**
 * Checks what yargs, minimist or `util.parseArgs` returned against the table of flags. Prints the
 * warnings, and throws a `ValidationError` for the errors.
 *
 * @param rawArgv `process.argv.slice(2)`, which tells how each flag was typed.
 */
export function validateCLIOptions(
  argv: object,
  options: FlagTable = {},
  rawArgv: ReadonlyArray<string> = [],
  settings?: FlagSettings,
): boolean {
  const issues = engine().issuesOfFlags(
    'validateCLIOptions',
    argv,
    options,
    rawArgv,
    settings,
    Boolean(settings?.strict),
  );
  if (issues.length > 0) late().announceFlags(issues, settings);
  return true;
}

/**
 * Like `validateCLIOptions` under `strict`, but prints and throws nothing: it returns the issues as
 * data.
 */
export function checkCLIOptions(
  argv: object,
  options: FlagTable = {},
  rawArgv: ReadonlyArray<string> = [],
  settings?: FlagSettings,
): {isValid: boolean; issues: Array<Issue>} {
  const issues = engine().issuesOfFlags('checkCLIOptions', argv, options, rawArgv, settings, true);
  return {isValid: !issues.some(isError), issues};
}
