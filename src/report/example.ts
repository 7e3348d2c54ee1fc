import {isGroup, typeOf} from '../example/conditions';
import {asMarker, isAlternatives, KIND, ruleOf, unwrap} from '../example/marker';
import {liveAlternatives, sampleOf} from '../example/sample';
import type {Span} from '../issue';
import type {Path} from '../objects';
import {attempt, isObject} from '../objects';
import type {Spot} from '../walk/spot';
import {lineage, pathOf} from '../walk/spot';
import {bold} from './paint';
import {isSecretValue} from '../secret-names';
import {safeText} from './text';
import {prettyFormat} from './value';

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
        : [`{${margin(level + 1)}`, bold(`"${safeText(key)}"`), ': '],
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
    : (attempt(() => JSON.stringify(sample, null, 2), undefined) ?? pretty());
  return text.replaceAll('\n', `\n${'  '.repeat((depth > MOST_LEVELS ? 1 : depth) + 1)}`);
}

/** The alternatives of an example, each still under the rules that wrap them all. */
function shownAlternatives(example: unknown, seen: Set<unknown>): Array<unknown> {
  if (seen.has(example)) return [];
  const marker = asMarker(example);
  if (marker?.[KIND] === 'option' && isAlternatives(unwrap(marker))) {
    return shownAlternatives(marker.example, seen.add(example)).map(inner => ({
      ...marker,
      example: inner,
    }));
  }
  if (!isAlternatives(example)) return [example];
  seen.add(example);
  return liveAlternatives(example).flatMap(alternative => shownAlternatives(alternative, seen));
}

/** "Example:", and what right looks like at a spot, once for each alternative. */
export function exampleSpans(spot: Spot, example: unknown): Array<Span> {
  // A position in a tuple means nothing without those before it.
  const tuple = lineage(spot)
    .slice(1)
    .findLast(({container}) => asMarker(container)?.[KIND] === 'tupleOf');
  const shown = tuple ?? spot;
  const path = pathOf(shown);
  const isSecret = lineage(shown).some(
    ({key, declared}) =>
      isSecretValue(String(key ?? ''), ruleOf(declared, 'default')) || ruleOf(declared, 'secret'),
  );
  const withDefault =
    ruleOf(shown.declared, 'default') !== undefined && unwrap(shown.declared) === unwrap(example)
      ? shown.declared
      : example;
  const examples = tuple ? [tuple.container] : shownAlternatives(withDefault, new Set());
  const options = {keepsAlternatives: !spot.deep, isSecret};
  const blocks = (spot.deep ? examples.slice(0, MOST_ALTERNATIVES) : examples).map(one =>
    nested(path, printSample(sampleOf(one, options), path.length)),
  );
  return [
    '\n\n  Example:\n',
    ...blocks.flatMap((block, index) => (index > 0 ? ['\n\n  or\n\n', ...block] : block)),
  ];
}
