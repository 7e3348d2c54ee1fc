import {hostMistake} from '../host-mistake';
import type {Issue} from '../issue';
import {late} from '../lazy';
import {isObject} from '../objects';
import {readCommandLine} from './command-line';
import {findInCommandLine} from './find';
import {readTable} from './table';
import type {FlagSettings, FlagTable} from './types';

export function issuesOfFlags(
  caller: string,
  argv: object,
  options: FlagTable,
  rawArgv: ReadonlyArray<string> | null,
  settings: FlagSettings | undefined,
  strict: boolean,
): Array<Issue> {
  if (!isObject(argv))
    throw hostMistake(`${caller}() needs argv, the object that your parser returned.`);
  if (settings?.allow !== undefined && !Array.isArray(settings.allow)) {
    throw hostMistake('settings.allow must be an array of names and RegExps.');
  }
  const table = readTable(options, caller);
  const line = readCommandLine(argv, table, rawArgv ?? []);
  const findings = findInCommandLine(line, table, settings?.allow, strict);
  // A host written for jest-validate, which passes no settings, gets a removed flag's message alone.
  const removed = findings.findIndex(
    ({kind, severity}) => kind === 'deprecated' && severity === 'error',
  );
  if (removed >= 0 && !settings && !strict) findings.length = removed + 1;
  return findings.map(finding => late().describeFlag(finding, table, argv));
}
