// Flags that pass, and were hardly read as they were meant. Each only warns, also under `strict`.
import type {CommandLine} from './command-line';
import {IN_QUOTES, OFF} from './spellings';
import type {Flag, FlagFinding, FlagSuspicion} from './types';
import type {Use} from './values';

interface Reading {
  type: string | undefined;
  /** What was typed after the flag, and whether `=` joined it. */
  typed: string;
  isJoined: boolean;
  read: unknown;
}

const SUSPICIONS: Record<FlagSuspicion, (reading: Reading) => boolean> = {
  offAsArgument: ({type, typed, isJoined, read}) =>
    type === 'boolean' && !isJoined && read === true && OFF.test(typed),
  // minimist reads `2.10` as 2.1, and yargs reads `''` as 0.
  changed: ({type, typed, read}) =>
    read === Number(typed) &&
    (type === 'string' ? String(read) !== typed : type === 'number' && typed.trim() === ''),
  quoted: ({typed, read}) => read === typed && IN_QUOTES.test(typed),
};

export function findSuspicion(
  line: CommandLine,
  flag: Flag,
  given: unknown,
  uses: Array<Use>,
): Array<FlagFinding> {
  const {name, inline, next} = uses.at(-1) ?? {name: flag.name};
  const typed = inline ?? next;
  // Without their dashes, as Jest passes them, the words don't tell a value from an argument.
  if (typed === undefined || !line.hasDashes || flag.definition.coerce) return [];
  const read = [given].flat().at(-1);
  const reading = {type: flag.definition.type, typed, isJoined: inline !== undefined, read};
  const suspicion = (Object.keys(SUSPICIONS) as Array<FlagSuspicion>).find(id =>
    SUSPICIONS[id](reading),
  );
  return suspicion
    ? [{kind: 'suspect', name, severity: 'warning', flag, suspicion, typed, read}]
    : [];
}
