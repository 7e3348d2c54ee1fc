import type {Secrecy, Secrets} from '../secrets/secrecy';
import type {Explanation} from '../support/explanation';
import {hostMistake} from '../support/host-mistake';
import type {Path} from '../support/objects';
import type {Origin, Source, Spelling} from '../support/source';
import type {Finding} from '../walk/finding';
import type {Place, Wording} from './printable';
import type {Context} from './words/context';

/** Where a finding was typed, and what the text there says of it. */
export interface Site {
  place: Place;
  /** The way from the top of the file to the config. */
  at: Path;
  /** The way from there to the option. */
  path: Path;
  /** For a variable or a flag. */
  spelling?: Spelling;
  /** `YAML`. Absent where there is no text of a file. */
  formatName?: string;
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

/** The code that places the issues of a source. The source brings it, so core/ knows no file format. */
export interface Placer {
  /** @param secrecy That of the value at fault. */
  siteOf(origin: Origin, finding: Finding, secrecy: Secrecy): Site;
  /** Words a finding that the source made of itself, and not the walk. */
  wordNote(finding: Finding, context: Context): Wording;
  /** Adds what the site's `explanation` says. */
  explained(wording: Wording, site: Site): Wording;
}

export interface PlacingSource extends Source {
  /** Called once there is an issue to place. */
  readonly '~placer': (secrets: Secrets) => Placer;
}

export function placerOf(source: Source | undefined, secrets: Secrets): Placer | undefined {
  return (source as Partial<PlacingSource> | undefined)?.['~placer']?.(secrets);
}

/** For a label, and for the source of an older copy of this package, which brings no placer. */
export function namedSite({source, path, spelling}: Origin): Site {
  if (!source) return {place: {}, at: [], path, spelling};
  const file = typeof source === 'string' ? source : opened<{file: string}>(source).file;
  return {place: {location: {file}}, at: [], path, spelling};
}

export function opened<Opened>(source: Source): Opened {
  if (typeof source['~open'] !== 'function')
    throw hostMistake('options.source must be a label or the result of sourceFile().');
  return source['~open']() as Opened;
}
