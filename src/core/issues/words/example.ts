import type {Secrecy} from '../../secrets/secrecy';
import type {Shape} from '../../shape/shape';
import {jsonSnippet} from '../../support/data';
import type {Path} from '../../support/objects';
import {pathOf, type Spot} from '../../walk/spot';
import {sampleOf} from '../sample';
import type {Site} from '../site';
import {indent, safeText, storedKey} from '../text';
import {isWritable} from '../value';
import type {Context} from './context';

/** Past this, the groups around an option would bury it. */
export const MOST_LEVELS = 12;

const SNIPPET_LINES = 4;
const SNIPPET_WIDTH = 100;

/** The groups to write around an option. Where it is typed already, the frame shows those. */
export function pathToWrite(path: Path, {isInPlace}: {isInPlace?: boolean}): Path {
  return (isInPlace ? fromLastName(path) : path).map(storedKey).slice(-MOST_LEVELS);
}

/** An option as it is typed in the site's own format, after a lead-in. */
function snippetNote(
  lead: string,
  path: Path,
  value: unknown,
  site: Site,
  how = {},
): string | undefined {
  const written = site.write
    ? site.write(path, value, how)
    : jsonSnippet(pathToWrite(path, how), value);
  if (written === undefined) return undefined;
  if (site.form === 'text') return safeText(`${lead}: ${written}`);
  const snippet = written.split('\n');
  const lines = snippet.slice(0, SNIPPET_LINES).map((line, index) => {
    const isCut =
      line.length > SNIPPET_WIDTH ||
      (index === SNIPPET_LINES - 1 && snippet.length > SNIPPET_LINES);
    return safeText(line).slice(0, SNIPPET_WIDTH) + (isCut ? ' …' : '');
  });
  return lines.length > 1 ? `${lead}:\n${indent(lines.join('\n'))}` : `${lead}: ${lines[0]}`;
}

/** The same for a value of the user's. */
export function valueNote(
  lead: string,
  path: Path,
  value: unknown,
  secrecy: Secrecy,
  site: Site,
): string | undefined {
  return isWritable(value, secrecy) ? snippetNote(lead, path, value, site) : undefined;
}

const SOME_VALUE = 'some-value';

/** Where an option goes, with `…` for a value that is not ours to show. */
export function placeNote(path: Path, site: Site): string | undefined {
  const note = snippetNote('Write', path, SOME_VALUE, site);
  return note?.replace(new RegExp(`["']?${SOME_VALUE}["']?`), '…');
}

/** One alternative, in the site's own format. */
export function exampleNote(
  spot: Spot,
  shape: Shape,
  {site, secrets}: Context,
): string | undefined {
  const tuple = spot.parent?.container?.kind === 'tuple' ? spot.parent : undefined;
  const sample = sampleOf(tuple?.container ?? shape);
  const path = pathOf(tuple ?? spot);
  if (path.length === 0 || sample === null || !isWritable(sample, secrets.at(path)))
    return undefined;
  return snippetNote('For example', path, sample, site, {isInPlace: spot.value !== undefined});
}

/** `ports[0]` of `db.ports[0]`. */
export function fromLastName(path: Path): Path {
  return path.slice(
    Math.max(
      path.findLastIndex(key => typeof key === 'string'),
      0,
    ),
  );
}
