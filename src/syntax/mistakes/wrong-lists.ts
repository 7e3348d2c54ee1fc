import {isPlainData, jsonIn} from '../../core/support';
import type {Edit} from '../text/edits';
import {edit, insertion, lineAt} from '../text/lines';
import {itemsOf, type SourceNode} from '../text/tree';
import {unquoted, writeValue} from '../text/write';
import {type Match, type Mistake, type Table, write} from './mistake';
import {takes, type Wanted, wrongScalar, type WrongType} from './wrong-scalars';

// A single value where a list is wanted, and the other way round.

/** Whether a single value is one that the wanted list could hold. */
export function isElement({node, value, wanted, hasSiblings}: WrongType): boolean {
  const element = wanted.element();
  // `""` is more likely an empty list. In `["html", {…}]`, one pair of brackets may be meant for both.
  if (value === '' || hasSiblings) return false;
  if (!element || node.kind === 'expression' || node.kind === 'list') return false;
  if (node.kind === 'scalar') return takes(element, value);
  return (
    takes(element, {}) &&
    node.entries.length > 0 &&
    (element.names.length === 0 || node.entries.some(({name}) => element.names.includes(name)))
  );
}

/** The edits make a list. Only the value's first line is underlined. */
export function asList(
  {text, node, value}: WrongType,
  edits: Array<Edit>,
  list: unknown = [value],
): Match {
  const end = Math.min(lineAt(text, node.start).end, node.end);
  return {range: {start: node.start, end}, edits, value: list};
}

/** `a, b`, or `[a, 'b']` */
const SEVERAL = /^[^\s,{}]+(?: *, *[^\s,{}]+)+$|^\[[^[\]{}:]*\]$/;

/** The list that a text spells, as JSON or with commas. */
function listIn(text: string, element: Wanted): unknown {
  const json = jsonIn(text);
  if (json !== undefined || !SEVERAL.test(text)) return json;
  const pieces = text.replace(/^\[(.*)\]$/s, '$1').split(',');
  const words = pieces.map(word => (text.startsWith('[') ? unquoted(word.trim()) : word.trim()));
  return words.map(word => (takes(element, word) ? word : Number(word)));
}

export const SEVERAL_IN_ONE: Mistake<WrongType> = {
  id: 'several-in-one-text',
  safety: 'guess',
  cause: 'This is one text',
  ...write('If it is several values'),
  find(scene) {
    const {format, node, typed, value, wanted} = scene;
    const element = wanted.element();
    const list = element && typeof value === 'string' ? listIn(value, element) : undefined;
    const fits = (item: unknown): boolean => isPlainData(item) && takes(element as Wanted, item);
    if (!Array.isArray(list) || !list.every(fits)) return undefined;
    const written = writeValue(format, list, /^["']/.exec(typed)?.[0]);
    return asList(scene, [edit(node.start, node.end, written)], list);
  },
};

function inList(scene: WrongType): Match | false {
  const {format, node, typed, value} = scene;
  // A bare text may need quotes between brackets.
  const edits =
    typeof value === 'string' && format.isBareText && !/^["']/.test(typed)
      ? [edit(node.start, node.end, writeValue(format, [value]))]
      : [insertion(node.start, '['), insertion(node.end, ']')];
  return isElement(scene) && asList(scene, edits);
}

export const SINGLE_VALUES: Table<WrongType> = [
  {
    id: 'words-for-list',
    safety: 'guess',
    cause: 'This is a single value',
    ...write('If it is one value'),
    find: scene =>
      typeof scene.value === 'string' &&
      /[,\s]/.test(scene.value.replace(/\{[^}]*\}/g, '')) &&
      inList(scene),
  },
  {
    id: 'value-for-list',
    safety: 'sure',
    cause: 'This is a single value',
    advice: 'Put it in a list',
    find: inList,
  },
];

/** The one element of a list, if the option would take it and it is typed inside the list. */
export function onlyElement(scene: WrongType): {item: SourceNode; value: unknown} | undefined {
  const {node, value, wanted} = scene;
  const [item, other] = itemsOf(node);
  const isInside = item && !other && item.start >= node.start && item.end <= node.end;
  const [first] = Array.isArray(value) ? (value as Array<unknown>) : [];
  return isInside && takes(wanted, first) ? {item, value: first} : undefined;
}

export const MAKES_A_LIST = 'The brackets make a list';

export const LIST_OF_ONE: Mistake<WrongType> = {
  id: 'list-for-value',
  safety: 'guess',
  cause: MAKES_A_LIST,
  advice: 'Remove them',
  find(scene) {
    const {node} = scene;
    const {item, value} = onlyElement(scene) ?? {};
    return item && {edits: [edit(node.start, item.start, ''), edit(item.end, node.end, '')], value};
  },
};

/** For a format whose lists and groups are all in brackets. */
export const WRONG_TYPES: Table<WrongType> = [
  wrongScalar,
  SEVERAL_IN_ONE,
  ...SINGLE_VALUES,
  LIST_OF_ONE,
];
