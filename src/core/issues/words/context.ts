import {hasTypeOf} from '../../condition';
import type {Secrecy, Secrets} from '../../secrets/secrecy';
import {formsOf, withoutDeprecated} from '../../shape/forms';
import {shapesInside} from '../../shape/navigate';
import type {Settings} from '../../shape/settings';
import type {Shape} from '../../shape/shape';
import {tagAmong} from '../../shape/tags';
import type {Path} from '../../support/objects';
import type {Spot} from '../../walk/spot';
import type {Candidates} from '../hints/candidates';
import type {Hints} from '../hints/did-you-mean';
import type {Site} from '../site';
import {bold, type Part, quotedPath, safeText, type Span} from '../text';

/** What the wording of one finding can draw on. */
export interface Context {
  settings: Settings;
  candidates: Candidates;
  hints: Hints;
  secrets: Secrets;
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

/** Another option, as it is called at this site. */
export function spelt(path: Path, site: Site): Span {
  const name = site.nameOf?.(path);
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
