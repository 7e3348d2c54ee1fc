import type {PlacingSource} from '../../core/issues';
import type {Issue, Path} from '../../core/support';
import type {Finding, Grade, LayeredSource, ReviewingSource} from '../../core/walk';
import type {Explanation} from './explanation';
import type {Oddity} from './oddities';

/** Any source as the library sees it: a file, or layers that were merged. Each part may be absent. */
export interface Source extends PlacingSource, ReviewingSource, LayeredSource {
  /** What reading it found, before any walk. */
  readonly '~notes'?: Array<Note>;
  /** The options whose values are secret whatever the example says. */
  readonly '~secrets'?: Array<Path>;
  /** Where a value came from, if not from the same path of this source. */
  readonly '~originOf'?: (path: Path) => Origin;
}

/** Where a value came from. */
export interface Origin {
  source: Source | string | undefined;
  /** The way to the value in that source. */
  path: Path;
  spelling?: Spelling;
  /** What its layer says of unknown names. */
  strict?: boolean;
  /** Each variable, flag and argument is a source of its own. Those of one kind are printed together. */
  kind?: 'variables' | 'flags' | 'arguments';
}

/** How a variable or a flag is called. */
export interface Spelling {
  noun: 'Variable' | 'Flag';
  /** As typed. */
  name: string;
  /** How many keys of an option's path the name stands for. The rest are inside its value. */
  depth: number;
  /** The name of another option in the same layer. */
  of(path: Path): string | undefined;
}

/** A finding that a source makes of itself. `path` is the option's, or a name that is none. */
export type Note = NoteKind & {
  path: Path;
  /** Absent if it is the source itself. */
  origin?: Origin;
  severity: Grade;
  /** No option at or below `path` is said to be missing: it may be what could not be read. */
  isLost?: boolean;
};

export type NoteKind =
  | {kind: 'unknownName'; known: Array<KnownName>; prefix: string}
  /** `inside` has the flags of its options, if it is a group's. */
  | {kind: 'noValue'; inside: Array<string>}
  | {kind: 'positional' | 'negativeNumber' | 'negatedValue' | 'tooMany' | 'null'}
  | {kind: 'odd'; oddity: Oddity}
  /** It has an old name whose `convert` can't be given text. */
  | {kind: 'unconverted'; target: Path}
  /** An example file's mark makes this one. */
  | {kind: 'unfilled'}
  | {kind: 'joined'; value: string; isSecret: boolean}
  | {kind: 'offAsArgument'; word: string}
  /** JSON has set an option that is to have no variable, or no flag. */
  | {kind: 'notSettable'}
  | {kind: 'setTwice'; other: string}
  | {kind: 'secretFile'; file: string; reason: string; isLimit: boolean}
  | {kind: 'unreadableFile'; issue: Issue}
  /** Text that parses, as `read`, which is something else than was meant. In a .env file, it is about a `variable`. */
  | {kind: 'misread'; explanation: Explanation; read: unknown; variable?: string};

export type Misreading = Note & {kind: 'misread'};

export interface KnownName {
  name: string;
  path: Path;
  /** What else the name may be taken for, with no prefix: what a variable would be called but for its `env` rule. */
  stem: string;
  /** What is inside it has no name of its own, and is set as JSON. */
  holds?: 'entries' | 'elements';
  /** With `_FILE` after it, it names the file that has the value. */
  takesFile?: boolean;
}

export function notesIn(source: Origin['source']): Array<Note> {
  return (typeof source === 'object' && source['~notes']) || [];
}

export function noteOf(finding: Finding): Note | undefined {
  return finding.kind === 'note' ? (finding.note as Note) : undefined;
}

/** The kind of a finding, or of the note that it is. */
export function kindOfFinding(finding: Finding): Finding['kind'] | Note['kind'] {
  return noteOf(finding)?.kind ?? finding.kind;
}
