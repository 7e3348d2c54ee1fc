import {elementFormsOf, formsOf, groupsOf, isAmong, type Shape} from '../core/shape';
import {attempt, jsonIn, readBoolean, readNumber, typeOf} from '../core/support';

// The text of a variable or a flag, read as its example's type.

const UNREAD = Symbol('unread');

/** Text that no form takes stays text, for the walk to refuse. */
export function valueOfText(text: string, shapes: Array<Shape>): unknown {
  const forms = shapes.flatMap(formsOf);
  const value = firstReading(text, forms);
  if (value !== UNREAD) return value;
  // In a list, it is the element that is at fault.
  const list = forms.find(form => form.kind === 'list');
  const isFlat = list && !text.trimStart().startsWith('[') && groupsOf(list.element()).length === 0;
  return isFlat ? piecesOf(text).map(piece => valueOfText(piece, [list.element()])) : text;
}

function firstReading(text: string, forms: Array<Shape>, isElement = false): unknown {
  const takesText = forms.some(form => form.type === 'string');
  for (const form of forms) {
    if (takesText && form.type === 'number' && isRounded(text)) continue;
    const value = isElement && form.type === 'array' ? UNREAD : reading(text, form);
    if (value !== UNREAD) return value;
  }
  if (
    forms.some(
      form =>
        form.kind === 'any' ||
        form.type === 'string' ||
        (form.kind === 'choice' && isAmong(form, text)),
    )
  )
    return text;
  // These come after text, since nearly anything is a RegExp.
  for (const {type} of forms) {
    const value = attempt(() => BUILT_INS[type]?.(text));
    if (value !== undefined) return value;
  }
  return UNREAD;
}

/** A number keeps 15 digits for sure. */
function isRounded(text: string): boolean {
  const digitsOf = (number: string): string =>
    number.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  return text.length > 15 && digitsOf(text.slice(0, 400)) !== digitsOf(String(Number(text)));
}

function reading(text: string, form: Shape): unknown {
  if (form.kind === 'choice') {
    const index = form.values.findIndex(value => String(value) === text);
    if (index >= 0) return form.values[index];
    const switched = readBoolean(text);
    return switched !== undefined && form.values.includes(switched) ? switched : UNREAD;
  }
  if (form.type === 'number') return readNumber(text) ?? UNREAD;
  if (form.type === 'boolean') return readBoolean(text) ?? UNREAD;
  if (form.type === 'null') return form.kind === 'value' && text === 'null' ? null : UNREAD;
  if (form.type !== 'array' && form.type !== 'object') return UNREAD;
  if (form.type === 'object' || form.kind === 'tuple' || isMeantAsJson(text)) {
    const json = jsonIn(text);
    return typeOf(json) === form.type ? json : UNREAD;
  }
  const element = elementFormsOf(form);
  const list = piecesOf(text).map(piece => firstReading(piece, element, true));
  return list.includes(UNREAD) ? UNREAD : list;
}

/** `2026-01-31`, or `2026-01-31T08:00:00Z`. */
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;
/** `localhost:8080`, in which `URL` would take the host for a scheme. */
const HOST_AND_PORT = /^(?!tel:)[\w.-]+:\d{1,5}(?:\/|$)/;
/** `/^a/i` */
const REGEXP_LITERAL = /^\/(.+)\/([dgimsuvy]*)$/s;

/** By type. Each throws or gives `undefined` for a text that is none of its values. */
const BUILT_INS: Partial<Record<string, (text: string) => unknown>> = {
  bigint: text => (/^[-+]?\d+$/.test(text) ? BigInt(text) : undefined),
  url: text => (HOST_AND_PORT.test(text) ? undefined : new URL(text)),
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
