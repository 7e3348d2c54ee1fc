import type {CommandLine} from '../flags/command-line';
import {PARSER_KEYS} from '../flags/spellings';
import {hasOwn} from '../support/objects';

/** What jest-validate lets through must not start to throw. This is its rule for an unknown flag. */
export function jestValidateThrows(line: CommandLine, name: string): boolean {
  const camelcase = require('camelcase') as (text: string) => string;
  const key = hasOwn(line.argv, name) ? name : (name.split('.', 1)[0] as string);
  const isKnown = (spelling: string): boolean =>
    PARSER_KEYS.includes(spelling) ||
    line.table.keys.includes(spelling) ||
    line.table.bySpelling.get(spelling)?.isRemoved === false;
  return !isKnown(key) && !isKnown(camelcase(key)) && (!line.words || line.words.includes(key));
}
