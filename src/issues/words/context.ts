import type {Secrecy, Secrets} from '../../secrets/secrecy';
import type {Settings} from '../../shape/settings';
import type {Explanation} from '../../support/explanation';
import type {Path} from '../../support/objects';
import type {Source, Spelling} from '../../support/source';
import type {Candidates} from '../hints/candidates';
import type {Hints} from '../hints/hints';
import type {Site} from '../places/locator';
import {bold, noun, type Part, quotedPath, safeText, type Span, subject} from '../text';

/** What the wording of one finding can draw on. */
export interface Context {
  settings: Settings;
  candidates: Candidates;
  hints: Hints;
  secrets: Secrets;
  source: Source | undefined;
  /** The finding's path, as typed. */
  path: Path;
  /** What a sentence about the option starts with. */
  about: Array<Part>;
  site: Site;
  explanation: Explanation | undefined;
  /** How secret the finding's value is. */
  secrecy: Secrecy;
}

export function aboutOf(path: Path, spelling: Spelling | undefined): Array<Part> {
  if (!spelling) return subject(path);
  const name = bold(safeText(spelling.name));
  return path.length > spelling.depth
    ? [...subject(path), ' in ', name]
    : [noun(spelling.noun), name];
}

/** Another option, as the layer of this site would spell it. */
export function spelt(path: Path, {spelling}: Site): Span {
  const name = spelling?.of(path);
  return bold(name === undefined ? quotedPath(path) : safeText(name));
}
