import {type Secrecy, Secrets} from '../secrets/secrecy';
import type {Origin, Source} from '../support/source';
import type {Finding} from '../walk/finding';
import type {Wording} from './printable';
import type {Site} from './site';
import type {Context} from './words/context';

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
