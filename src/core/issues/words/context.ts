import {hasTypeOf} from '../../condition';
import {maskedName} from '../../secrets/patterns';
import type {Secrecy, Secrets} from '../../secrets/secrecy';
import {formsOf, withoutDeprecated} from '../../shape/forms';
import {shapesInside} from '../../shape/navigate';
import type {Settings} from '../../shape/settings';
import type {Shape} from '../../shape/shape';
import {tagAmong} from '../../shape/tags';
import type {Path} from '../../support/objects';
import type {Source} from '../../support/source';
import type {Spot} from '../../walk/spot';
import type {Candidates} from '../hints/candidates';
import type {Hints} from '../hints/did-you-mean';
import type {Site} from '../site';
import {bold, noun, type Part, quotedPath, safeText, type Span, subject} from '../text';

/** What the wording of one finding can draw on. */
export interface Context {
  settings: Settings;
  candidates: Candidates;
  hints: Hints;
  secrets: Secrets;
  source: Source | undefined;
  /** Whether to swallow what a host's deprecation function throws, as `check` must. */
  isQuiet: boolean;
  /** The finding's path, as typed. */
  path: Path;
  /** What a sentence about the option starts with. */
  about: Array<Part>;
  site: Site;
  /** How secret the finding's value is. */
  secrecy: Secrecy;
}

export function aboutOf(path: Path, {spelling, formatName}: Site): Array<Part> {
  if (!spelling) return subject(path);
  const text = safeText(maskedName(spelling.name));
  const isInside = path.length > spelling.depth;
  if (formatName)
    return isInside ? [...subject(path), ' in ', bold(text)] : [noun(spelling.noun), bold(text)];
  return isInside
    ? [...subject(path), {full: ' in ', brief: ''}, {full: bold(text), brief: ''}]
    : [noun(spelling.noun), {full: bold(text), brief: 'it'}];
}

/** Another option, as the layer of this site would spell it. */
export function spelt(path: Path, {spelling}: Site): Span {
  const name = spelling?.of(path);
  return bold(name === undefined ? quotedPath(path) : safeText(name));
}

/** The forms that may stand at a spot. At a tag, those of every alternative. */
export function formsAt({parent, key, declared}: Spot): Array<Shape> {
  const holders = parent
    ? formsOf(parent.declared).filter(form => hasTypeOf(form, parent.value))
    : [];
  const isTag = key !== undefined && holders.length > 1 && tagAmong(holders) === key;
  return (isTag ? holders.flatMap(holder => shapesInside(holder, key)) : [declared])
    .flatMap(shape => (shape.kind === 'either' ? withoutDeprecated(shape.shapes()) : [shape]))
    .flatMap(formsOf);
}

/** `YAML reads 1.10 as the number 1.1` */
export function misreadNumber({formatName, number, explanation}: Site): string | undefined {
  return number && typeof explanation?.value === 'string'
    ? `${formatName} reads ${number.typed} as the number ${number.read}`
    : undefined;
}
