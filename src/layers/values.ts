import {elementFormsOf, formsOf, groupsOf, isAmong, type Shape} from '../core/shape';
import {attempt, isObject, jsonIn, readBoolean, readNumber, typeOf} from '../core/support';

// The text of a variable or a flag, read as its example's type.

const UNREAD = Symbol('unread');

/** How a text is cut into the elements of a list. */
type Splitter = (text: string) => Array<string>;

/** A flag can be repeated, so `--header 'Accept: a, b'` has no need to be two elements. */
export const AS_FLAG: Splitter = text => (/\s|^,+$/.test(text) ? [text] : piecesOf(text));

/** Text that no form takes stays text, for the walk to refuse. */
export function valueOfText(text: string, shapes: Array<Shape>, split = piecesOf): unknown {
  const forms = shapes.flatMap(formsOf);
  const value = bestReading(text, forms, split);
  if (value !== UNREAD) return value;
  // In a list, it is the element that is at fault.
  const list = forms.find(form => form.kind === 'list');
  const isFlat = list && !text.trimStart().startsWith('[') && groupsOf(list.element()).length === 0;
  return isFlat
    ? split(text).map(piece => valueOfText(piece, [list.element()], one => [one]))
    : text;
}

/**
 * The first reading that prints back as it was typed, of which the text itself is the last. So `1` is
 * a number before it is `true`, and `1.10` is text before it is 1.1.
 *
 * @param split Absent for an element, which is no list of its own.
 */
function bestReading(text: string, forms: Array<Shape>, split?: Splitter): unknown {
  const readings = forms.map(form => reading(text, form, split)).filter(value => value !== UNREAD);
  // A list of one element reads just like that element.
  const isJson = /^\s*[[{]/.test(text);
  const printsBack = (value: unknown): boolean =>
    isObject(value)
      ? isJson || (String(value) === text && Number(value.length) > 1)
      : String(value) === text;
  const exact = readings.findIndex(printsBack);
  if (exact >= 0) return readings[exact];
  if (forms.some(form => takesText(form, text))) return text;
  if (readings.length > 0) return readings[0];
  // These come after text, since nearly anything is a RegExp.
  for (const {type} of forms) {
    const value = attempt(() => BUILT_INS[type]?.(text));
    if (value !== undefined) return value;
  }
  return UNREAD;
}

export function takesText(form: Shape, text: string): boolean {
  return form.kind === 'choice'
    ? isAmong(form, text)
    : form.kind === 'any' || form.type === 'string';
}

function reading(text: string, form: Shape, split?: Splitter): unknown {
  if (form.kind === 'choice') {
    const index = form.values.findIndex(value => String(value) === text);
    if (index >= 0) return form.values[index];
    const switched = readBoolean(text);
    return switched !== undefined && form.values.includes(switched) ? switched : UNREAD;
  }
  if (form.type === 'number')
    return readNumber(/^0o[0-7]{1,17}$/.test(text) ? String(Number(text)) : text) ?? UNREAD;
  if (form.type === 'boolean') return readBoolean(text) ?? UNREAD;
  if (form.type === 'null') return form.kind === 'value' && text === 'null' ? null : UNREAD;
  if (form.type !== 'object' && !(form.type === 'array' && split)) return UNREAD;
  if (form.type === 'object' || form.kind === 'tuple' || isMeantAsJson(text)) {
    const json = jsonIn(text);
    return typeOf(json) === form.type ? json : UNREAD;
  }
  const element = elementFormsOf(form);
  const list = (split as Splitter)(text).map(piece => bestReading(piece, element));
  return list.includes(UNREAD) ? UNREAD : list;
}

/** `2026-01-31`, or `2026-01-31T08:00:00Z`. */
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;
/** `localhost:8080`, in which `URL` would take the host for a scheme. */
const HOST_AND_PORT = /^(?!tel:)[\w.-]+:\d{1,5}(?:\/|$)/;
/** `postgres://app:2024#plum@db`, in which it would take the user for the host. On the web, an `@` in a path is common. */
const RAW_PASSWORD =
  /^(?:[\w+.-]+:\/\/[^/?#@]*:\d*[?#]|(?!http|ws)[\w+.-]+:\/\/[^/?#@]*:\d*\/)[^=@]*@/i;
/** `/^a/i` */
const REGEXP_LITERAL = /^\/(.+)\/([dgimsuvy]*)$/s;

/** By type. Each throws or gives `undefined` for a text that is none of its values. */
const BUILT_INS: Partial<Record<string, (text: string) => unknown>> = {
  bigint: text => (/^[-+]?\d+$/.test(text) ? BigInt(text) : undefined),
  url: text => (HOST_AND_PORT.test(text) || RAW_PASSWORD.test(text) ? undefined : new URL(text)),
  regexp(text) {
    const [, source = text, flags] = REGEXP_LITERAL.exec(text) ?? [];
    return new RegExp(source, flags);
  },
  date(text) {
    const day = ISO_DATE.exec(text)?.[1] ?? '';
    // Date would make March of the 30th of February.
    const isReal = new Date(day).toISOString().startsWith(day) && !Number.isNaN(Date.parse(text));
    return isReal ? new Date(text) : undefined;
  },
};

/** `[::1]` */
const IPV6_HOST = /^\[[\da-f]*:[\da-f]*:[\da-f:.]*(?:%\w+)?\]$/i;

/** Whether a text is a list in brackets, even a badly typed one. `[id].ts` only starts like one. */
function isMeantAsJson(typed: string): boolean {
  const text = typed.trim();
  if (!text.startsWith('[')) return false;
  const end = bracketsIn(text).get(0) ?? text.length;
  const isWhole = /^[\s,;\]]*$/.test(text.slice(end + 1)) && !IPV6_HOST.test(text);
  return isWhole || /^[[\s]+["'{]/.test(text);
}

const CLOSERS: Partial<Record<string, string>> = {'(': ')', '[': ']', '{': '}'};

/** Where each bracket that is closed ends, by where it starts. */
function bracketsIn(text: string): Map<number, number> {
  const ends = new Map<number, number>();
  const open: Array<number> = [];
  for (const {0: bracket, index} of text.matchAll(/[()[\]{}]/g)) {
    if (CLOSERS[bracket]) open.push(index);
    else if (CLOSERS[text.charAt(open.at(-1) ?? -1)] === bracket)
      ends.set(open.pop() as number, index);
  }
  return ends;
}

/** Splits at each comma outside brackets, so that `*.{js,ts}` stays whole. */
function piecesOf(text: string): Array<string> {
  const ends = bracketsIn(text);
  const pieces = [];
  for (let start = 0, index = 0; index <= text.length; index++) {
    index = ends.get(index) ?? index;
    if (index < text.length && text[index] !== ',') continue;
    pieces.push(text.slice(start, index).trim());
    start = index + 1;
  }
  return pieces.filter(Boolean);
}
