import {liveAlternatives} from '../../shape/forms';
import {withRules} from '../../shape/read';
import type {Shape} from '../../shape/shape';
import type {Path} from '../../support/objects';
import {attempt, isObject} from '../../support/objects';
import {isGroup, typeOf} from '../../support/values';
import type {Spot} from '../../walk/spot';
import {lineage, pathOf} from '../../walk/spot';
import type {Span} from '../printable';
import {sampleOf} from '../sample';
import {isSecretValue} from '../secrets/names';
import {bold, safeText} from '../text';
import {prettyFormat} from '../value';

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

/** The alternatives of a shape, each still under the rules that wrap them all. */
function shownAlternatives(shape: Shape, seen: Set<unknown>): Array<Shape> {
  if (shape.kind !== 'either') return [shape];
  if (seen.has(shape.sample)) return [];
  seen.add(shape.sample);
  return liveAlternatives(shape)
    .flatMap(one => shownAlternatives(one, seen))
    .map(one => shape.layers.reduceRight(withRules, one));
}

/** "Example:", and what right looks like at a spot, once for each alternative. */
export function exampleSpans(spot: Spot, shape: Shape): Array<Span> {
  // A position in a tuple means nothing without those before it.
  const tuple = lineage(spot)
    .slice(1)
    .findLast(({container}) => container?.kind === 'tuple');
  const shown = tuple ?? spot;
  const path = pathOf(shown);
  const isSecret = lineage(shown).some(
    ({key, declared: {rules}}) => isSecretValue(String(key ?? ''), rules.default) || rules.secret,
  );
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
