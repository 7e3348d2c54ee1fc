import type {Issue} from './issue';
import type {Path} from './objects';
import type {Misreading, Source} from './source';

// What the rest of the library needs to know of a config that was merged from layers.

/** Where a value came from. */
export interface Origin {
  source: Source | string | undefined;
  /** The way to the value in that source. */
  path: Path;
  spelling?: Spelling;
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

/** What the text of a variable may have in it by accident. */
export type Oddity = 'unexpanded' | 'quoted' | 'lastSpace' | 'carriageReturn';

/** What is wrong with a layer itself, with no words yet. `path` is the option's, or a name that is none. */
export type Note = {
  origin: Origin;
  path: Path;
  /** `strict` is an error only under that option. */
  severity: 'error' | 'warning' | 'strict';
  /** No option at or below `path` is said to be missing: it may be what could not be read. */
  isLost?: boolean;
} & (
  | {kind: 'unknown'; known: Array<KnownName>; prefix: string}
  | {kind: 'positional' | 'noValue' | 'negatedValue' | 'tooMany' | Oddity}
  | {kind: 'setTwice'; other: string}
  | {kind: 'secretFile'; file: string; reason: string}
  | {kind: 'misread'; misreading: Misreading}
  | {kind: 'unreadable'; issue: Issue}
);

export interface KnownName {
  name: string;
  path: Path;
  /** What else the name may be taken for, with no prefix: what a variable would be called but for its `env` rule. */
  stem: string;
  /** It takes any key, and so only JSON. */
  isMap: boolean;
}

export interface Layering {
  notes: Array<Note>;
  /** The options whose values are secret whatever the example says. */
  secrets: Array<Path>;
  originOf(path: Path): Origin;
  /** Each way to set an option, such as "in app.yaml". */
  waysTo(path: Path): Array<string> | undefined;
}
