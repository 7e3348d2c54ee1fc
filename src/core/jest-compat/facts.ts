// What jest-validate's own texts need to know of a finding. It is kept in the issue as plain data,
// and texts.ts makes the texts of it when they are printed.
import type {Wording} from '../issues/printable';
import {sampleOf} from '../issues/sample';
import {quotedName, quotedPath, storedKey} from '../issues/text';
import {briefly, maskedSample, printValue} from '../issues/value';
import type {Context} from '../issues/words/context';
import {MOST_LEVELS} from '../issues/words/example';
import {choicesNamed, typeName} from '../issues/words/wrong-types';
import {formsOf, withoutDeprecated, witnessesOf} from '../shape/forms';
import type {Shape} from '../shape/shape';
import {attempt, isObject, type Path} from '../support/objects';
import {isGroup, typeOf} from '../support/values';
import type {Finding, FindingOf} from '../walk/finding';
import {lineage, pathOf, type Spot} from '../walk/spot';

export interface WrongType {
  kind: 'type';
  name: string;
  expected: Array<string>;
  received: string;
  /** What right looks like, once for each alternative, and the groups around it. */
  examples?: {path: Path; printed: Array<string>};
  /** How many of our own remarks to leave out. */
  skipped: number;
}

export type JestFacts =
  | WrongType
  | {kind: 'unknown'; name: string; value?: string}
  | {kind: 'workers'}
  /** With `text`, the message of the host's deprecation function. */
  | {kind: 'deprecation'; text: string}
  | {kind: 'flag'; text?: string; entry?: string};

export function withJestFacts(wording: Wording, finding: Finding, context: Context): Wording {
  const {path, site, secrecy, settings} = context;
  // jest-validate knows no file, no variable and no mark, so what those say has only our own form.
  if (finding.words || site.explanation || site.form === 'text' || path.length === 0)
    return wording;
  if (finding.kind === 'type') return {...wording, jest: wrongType(finding, wording, context)};
  if (finding.kind !== 'unknown') return wording;
  const name = nameOf(path, finding.group);
  const {formatValue} = settings;
  const value = formatValue && {value: printValue(finding.spot.value, secrecy, formatValue)};
  return {...wording, jest: {kind: 'unknown', name, ...value} satisfies JestFacts};
}

/** Where jest-validate would say the same, a key that has a dot in it is written like any other. */
function nameOf(path: Path, {isLenient}: Shape): string {
  return isLenient ? quotedName(path.map(storedKey).join('.')) : quotedPath(path);
}

function wrongType(
  {spot, shape}: FindingOf<'type'>,
  {remarks}: Wording,
  context: Context,
): WrongType {
  // Where jest-validate throws too, the text stays its own, even if it says "object" twice.
  const isOwed = shape.isLenient && spot.value !== null;
  const nameOfType = (value: unknown): string =>
    isOwed && typeName(value) !== typeOf(value) ? 'object' : typeName(value);
  return {
    kind: 'type',
    name: nameOf(context.path, shape),
    expected: [
      ...new Set(
        formsOf(shape).flatMap(
          form => choicesNamed(form, shape) ?? witnessesOf(form).map(nameOfType),
        ),
      ),
    ],
    received: nameOfType(spot.value),
    // Advice goes in place of the example, which would point the other way: `[{}]` is no help with `[react]`.
    ...((isOwed || remarks.length === 0) && {examples: examplesAt(spot, shape, context)}),
    skipped: isOwed ? remarks.length : 0,
  };
}

const MOST_ALTERNATIVES = 12;

function examplesAt(spot: Spot, shape: Shape, {secrets, settings}: Context): WrongType['examples'] {
  // A position in a tuple means nothing without those before it.
  const tuple = lineage(spot)
    .slice(1)
    .findLast(({container}) => container?.kind === 'tuple');
  const shown = tuple ?? spot;
  const path = pathOf(shown).map(storedKey);
  const all = tuple?.container ? [tuple.container] : shownAlternatives(shape, new Set());
  const masked = (one: Shape): unknown =>
    maskedSample(sampleOf(one, {keepsAlternatives: true}), secrets.at(pathOf(shown)));
  return {
    path: path.length > MOST_LEVELS ? path.slice(-1) : path,
    printed: all
      .slice(0, shape.isLenient ? undefined : MOST_ALTERNATIVES)
      .map(one => printSample(masked(one), path.length, settings.formatValue)),
  };
}

function shownAlternatives(shape: Shape, seen: Set<unknown>): Array<Shape> {
  if (shape.kind !== 'either') return [shape];
  if (seen.has(shape.sample)) return [];
  seen.add(shape.sample);
  return withoutDeprecated(shape.shapes()).flatMap(one => shownAlternatives(one, seen));
}

/** Whether JSON would drop a part of this sample, show it as `{}`, or throw. */
function isBeyondJson(sample: unknown): boolean {
  if (['bigint', 'symbol', 'regexp', 'map', 'set'].includes(typeOf(sample))) return true;
  if (!isObject(sample) || typeof sample.toJSON === 'function') return false;
  if (Array.isArray(sample) || isGroup(sample)) return Object.values(sample).some(isBeyondJson);
  return Object.keys(sample).length === 0;
}

function printSample(sample: unknown, depth: number, format = briefly): string {
  if (typeof sample === 'function') return sample.toString();
  const json = isBeyondJson(sample) ? undefined : attempt(() => JSON.stringify(sample, null, 2));
  const text = json ?? format(sample);
  return text.replaceAll('\n', `\n${'  '.repeat((depth > MOST_LEVELS ? 1 : depth) + 1)}`);
}
