import {formsOf, groupsOf} from '../shape/forms';
import {shapeOf} from '../shape/read';
import type {Shape} from '../shape/shape';
import {attempt} from '../support/objects';
import {readBoolean, readNumber, typeOf} from '../support/values';

// The text of a variable or a flag, read as its example's type.

const UNREAD = Symbol('unread');

/** Text that no form takes stays text, for the walk to refuse. */
export function valueOfText(text: string, shapes: Array<Shape>): unknown {
  const forms = shapes.flatMap(shape => formsOf(shape));
  const value = firstReading(text, forms);
  if (value !== UNREAD) return value;
  // In a list, it is the element that is at fault.
  const list = forms.find(form => form.kind === 'list');
  const isFlat = list && !text.trimStart().startsWith('[') && groupsOf(list.element()).length === 0;
  return isFlat ? piecesOf(text).map(piece => valueOfText(piece, [list.element()])) : text;
}

function firstReading(text: string, forms: Array<Shape>, isElement = false): unknown {
  for (const form of forms) {
    const value = isElement && form.type === 'array' ? UNREAD : reading(text, form);
    if (value !== UNREAD) return value;
  }
  return forms.some(form => form.kind === 'any' || form.type === 'string') ? text : UNREAD;
}

function reading(text: string, form: Shape): unknown {
  if (form.kind === 'choice') {
    const index = form.values.findIndex(value => String(value) === text);
    const switched = readBoolean(text);
    return index >= 0
      ? form.values[index]
      : switched !== undefined && form.values.includes(switched)
        ? switched
        : UNREAD;
  }
  if (form.type === 'number') return readNumber(text) ?? UNREAD;
  if (form.type === 'boolean') return readBoolean(text) ?? UNREAD;
  if (form.type === 'null') return form.kind === 'value' && text === 'null' ? null : UNREAD;
  if (form.type !== 'array' && form.type !== 'object') return UNREAD;
  if (form.type === 'object' || form.kind === 'tuple' || text.trimStart().startsWith('[')) {
    const json = attempt((): unknown => JSON.parse(text), UNREAD);
    return typeOf(json) === form.type ? json : UNREAD;
  }
  const element = form.kind === 'list' ? formsOf(form.element()) : [shapeOf(null)];
  const list = piecesOf(text).map(piece => firstReading(piece, element, true));
  return list.includes(UNREAD) ? UNREAD : list;
}

function piecesOf(text: string): Array<string> {
  return text
    .split(',')
    .map(piece => piece.trim())
    .filter(Boolean);
}
