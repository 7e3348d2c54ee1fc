import type {Explanation} from '../support/explanation';
import {hostMistake} from '../support/host-mistake';
import type {IssueLocation} from '../support/issue';
import type {Path} from '../support/objects';
import type {Origin, Source, Spelling} from '../support/source';
import type {Excerpt} from './printable';

/** Where a finding was typed, and what the text there says of it. */
export interface Site {
  location?: IssueLocation;
  excerpt?: Excerpt;
  /** The way from the top of the file to the config. */
  at: Path;
  /** The way from there to the option. */
  path: Path;
  /** For a variable or a flag. */
  spelling?: Spelling;
  /** `YAML`. Absent where there is no text of a file. */
  formatName?: string;
  isCode?: boolean;
  /** A number that reading changed, as `1.10` is read as `1.1`. Absent if it is secret. */
  number?: {typed: string; read: number};
  explanation?: Explanation;
  /** Without one, an option is written as JSON. */
  writer?: OptionWriter;
}

/** Writes an option as the user would type it at a site. */
export interface OptionWriter {
  /** A group has its whole path for a heading, as in TOML. */
  hasTables: boolean;
  write(path: Path, value: unknown): string | undefined;
}

/** For a label, and for the source of an older copy of this package, which brings no placer. */
export function namedSite({source, path, spelling}: Origin): Site {
  if (!source) return {at: [], path, spelling};
  const file = typeof source === 'string' ? source : opened<{file: string}>(source).file;
  return {location: {file}, at: [], path, spelling};
}

export function opened<Opened>(source: Source): Opened {
  if (typeof source['~open'] !== 'function')
    throw hostMistake('options.source must be a label or the result of sourceFile().');
  return source['~open']() as Opened;
}
