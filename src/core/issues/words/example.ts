import {isSecretValue, maskedName} from '../../secrets/patterns';
import type {Secrecy} from '../../secrets/secrecy';
import {isDeclaredPublic, withoutDeprecated} from '../../shape/forms';
import {withRules} from '../../shape/read';
import type {Shape} from '../../shape/shape';
import {isPlainData, jsonSnippet} from '../../support/data';
import {attempt, isObject, type Path} from '../../support/objects';
import {isGroup, typeOf} from '../../support/values';
import {lineage, pathOf, type Spot} from '../../walk/spot';
import {sampleOf} from '../sample';
import type {Site} from '../site';
import {bold, indent, safeText, type Span, storedKey} from '../text';
import {maskedData, prettyFormat} from '../value';

/** Past this, the groups around an option would bury it. */
const MOST_LEVELS = 12;
const MOST_ALTERNATIVES = 12;

/** A printed value inside the groups and lists that lead to it, as the user must type it. */
export function nested(fullPath: Path, text: string): Array<Span> {
  const path = fullPath.length > MOST_LEVELS ? fullPath.slice(-1) : fullPath;
  const margin = (level: number): string => `\n${'  '.repeat(level + 1)}`;
  return [
    '  ',
    ...path.flatMap((key, level) =>
      typeof key === 'number'
        ? [`[${margin(level + 1)}`]
        : [`{${margin(level + 1)}`, bold(`"${safeText(maskedName(key))}"`), ': '],
    ),
    bold(text),
    ...path.map((key, level) => margin(level) + (typeof key === 'number' ? ']' : '}')).reverse(),
  ];
}

/** Whether JSON would drop a part of this sample, show it as `{}`, or throw. */
function isBeyondJson(sample: unknown): boolean {
  if (['bigint', 'symbol', 'regexp', 'map', 'set'].includes(typeOf(sample))) return true;
  if (!isObject(sample) || typeof sample.toJSON === 'function') return false;
  if (Array.isArray(sample) || isGroup(sample)) return Object.values(sample).some(isBeyondJson);
  return Object.keys(sample).length === 0;
}

function printSample(sample: unknown, depth: number): string {
  if (typeof sample === 'function') return sample.toString();
  const pretty = (): string =>
    prettyFormat(sample, {compareKeys: null, printBasicPrototype: false, maxDepth: 10});
  const text = isBeyondJson(sample)
    ? pretty()
    : (attempt(() => JSON.stringify(sample, null, 2)) ?? pretty());
  return text.replaceAll('\n', `\n${'  '.repeat((depth > MOST_LEVELS ? 1 : depth) + 1)}`);
}

/** The alternatives of a shape, each still under the rules that wrap them all. */
function shownAlternatives(shape: Shape, seen: Set<unknown>): Array<Shape> {
  if (shape.kind !== 'either') return [shape];
  if (seen.has(shape.sample)) return [];
  seen.add(shape.sample);
  return withoutDeprecated(shape.shapes())
    .flatMap(one => shownAlternatives(one, seen))
    .map(one => shape.ruleSets.reduceRight(withRules, one));
}

/** "Example:", and what right looks like at a spot, once for each alternative. */
export function exampleSpans(spot: Spot, shape: Shape): Array<Span> {
  // A position in a tuple means nothing without those before it.
  const tuple = lineage(spot)
    .slice(1)
    .findLast(({container}) => container?.kind === 'tuple');
  const shown = tuple ?? spot;
  const path = pathOf(shown);
  const isSecret = isUnderSecret(shown);
  const examples = tuple?.container ? [tuple.container] : shownAlternatives(shape, new Set());
  const options = {keepsAlternatives: !spot.deep, isSecret};
  const blocks = (spot.deep ? examples.slice(0, MOST_ALTERNATIVES) : examples).map(one =>
    nested(path, printSample(sampleOf(one, options), path.length)),
  );
  return [
    '\n\n  Example:\n',
    ...blocks.flatMap((block, index) => (index > 0 ? ['\n\n  or\n\n', ...block] : block)),
  ];
}

function isUnderSecret(spot: Spot): boolean {
  const spots = lineage(spot);
  const isPublic = spots.some(({declared}) => isDeclaredPublic(declared));
  return spots.some(
    ({key, declared: {rules}}) =>
      rules.secret || (!isPublic && isSecretValue(String(key ?? ''), rules.default)),
  );
}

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
  const shown = maskedData(value, secrecy);
  return shown === undefined ? undefined : snippetNote(lead, path, shown, site);
}

/** The compact layout's example: one alternative, in the site's own format. */
export function exampleNote(spot: Spot, shape: Shape, site: Site): string | undefined {
  const tuple = spot.parent?.container?.kind === 'tuple' ? spot.parent : undefined;
  const sample = sampleOf(tuple?.container ?? shape, {isSecret: isUnderSecret(spot)});
  const path = pathOf(tuple ?? spot);
  if (path.length === 0 || !isPlainData(sample) || sample === null || isUnderSecret(spot))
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
