import type {Secrecy, Secrets} from '../../secrets/secrecy';
import type {Settings} from '../../shape/settings';
import type {Explanation} from '../../support/explanation';
import type {Path} from '../../support/objects';
import type {Source} from '../../support/source';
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

export function aboutOf(path: Path, {spelling, document}: Site): Array<Part> {
  if (!spelling) return subject(path);
  const text = safeText(spelling.name);
  const isInside = path.length > spelling.depth;
  if (document)
    return isInside ? [...subject(path), ' in ', bold(text)] : [noun(spelling.noun), bold(text)];
  return isInside
    ? [...subject(path), {style: 'noun', text: ' in '}, {style: 'bold', text, brief: ''}]
    : [noun(spelling.noun), {style: 'bold', text, brief: 'it'}];
}

/** Another option, as the layer of this site would spell it. */
export function spelt(path: Path, {spelling}: Site): Span {
  const name = spelling?.of(path);
  return bold(name === undefined ? quotedPath(path) : safeText(name));
}
