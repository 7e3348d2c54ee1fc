import type * as Jsonc from 'jsonc-parser';
import {Fault} from '../../text/fault';
import type {SourceEntry, SourceNode} from '../../text/tree';

const STILL_OPEN = 'Unexpected end of the file: a bracket, a quote or a comment is still open.';

/** The parser has only codes. */
const REASONS: Partial<Record<string, string>> = {
  CommaExpected: 'A comma is missing before it.',
  ColonExpected: 'A colon must come before it.',
  PropertyNameExpected: 'A name in double quotes must come here.',
  ValueExpected: 'A value must come here.',
  InvalidEscapeCharacter: 'It has a backslash that starts no escape.',
  InvalidUnicode: 'It has a \\u without four hexadecimal digits.',
};

/** A closed string whose escapes are all valid. */
const WHOLE_STRING = /^"(?:[^"\\]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"$/;

/** JSON with comments and trailing commas, which people save as `.json`. */
export function parseJson(text: string): SourceNode | undefined {
  const {visit, printParseErrorCode} = require('jsonc-parser') as typeof Jsonc;
  const top: SourceNode & {kind: 'list'} = {kind: 'list', start: 0, end: 0, items: []};
  const open: Array<SourceNode & {kind: 'group' | 'list'}> = [top];
  let pending: Omit<SourceEntry, 'node'>;
  const add = (node: SourceNode): void => {
    const parent = open.at(-1) as (typeof open)[number];
    if (parent.kind === 'list') parent.items.push(node);
    else parent.entries.push({...pending, node});
    if (node.kind === 'group' || node.kind === 'list') open.push(node);
  };
  const close = (offset: number): void => void ((open.pop() as SourceNode).end = offset + 1);
  visit(
    text,
    {
      onObjectBegin: start => add({kind: 'group', start, end: start, entries: []}),
      onArrayBegin: start => add({kind: 'list', start, end: start, items: []}),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty: (name, start, length) =>
        void (pending = {name, key: {start, end: start + length}}),
      onLiteralValue: (value, start, length) =>
        add({kind: 'scalar', start, end: start + length, value}),
      onError(error, offset, length) {
        const code = printParseErrorCode(error);
        const token = text.slice(offset, offset + length);
        // A tab typed inside a string can only be meant as one.
        if (code === 'InvalidCharacter' && WHOLE_STRING.test(token)) return;
        if (code === 'UnexpectedEndOfString')
          throw new Fault('syntax', 'This string is not closed on its line.', offset);
        if (offset >= text.length || code === 'UnexpectedEndOfComment')
          throw new Fault('syntax', STILL_OPEN, text.length);
        // Any other token may be a part of a secret.
        const what = /^[[\]{}:,]$/.test(token) ? `token '${token}'` : 'text';
        throw new Fault('syntax', `Unexpected ${what}. ${REASONS[code] ?? ''}`.trim(), offset);
      },
    },
    {allowTrailingComma: true, allowEmptyContent: true},
  );
  return top.items[0];
}
