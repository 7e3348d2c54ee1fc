import {isPlainData} from '../core/support';
import type {SourceDocument} from '../syntax/formats/format';
import {styleOf} from '../syntax/text/cuttings';
import type {Edit} from '../syntax/text/edits';
import {edit, insertion} from '../syntax/text/lines';
import type {Range} from '../syntax/text/ranges';
import type {Slot, SourceEntry} from '../syntax/text/tree';
import {writeKey, writeValueIn} from '../syntax/text/write';

// The edits that give an option another value or another name where it stands.

function quoteAt(text: string, {start}: Range): string | undefined {
  return /["'`]/.exec(text.charAt(start))?.[0];
}

/** `undefined` if the old value is not typed as one, or the format can't hold the new. */
export function replaceValue(
  {format, text}: SourceDocument,
  {node}: Slot,
  value: unknown,
): Array<Edit> | undefined {
  const isImplied =
    node.kind !== 'scalar' && format.editing().blocks?.isImplied?.(styleOf(format, text), node);
  if (node.kind === 'expression' || isImplied || !isPlainData(value)) return undefined;
  if (format.value) {
    const written = format.value(value);
    return written === undefined ? undefined : [edit(node.start, node.end, written)];
  }
  // An empty value stands right after its colon.
  const space = node.start === node.end ? ' ' : '';
  const written = writeValueIn(format, text, value, quoteAt(text, node));
  return [edit(node.start, node.end, space + written)];
}

export function replaceName(
  {format, text}: SourceDocument,
  entry: SourceEntry,
  name: string,
): Array<Edit> {
  // `{prot}` is short for `{prot: prot}`.
  if (format.isCode && entry.end === entry.key.end)
    return [insertion(entry.key.start, `${writeKey(format, name)}: `)];
  return [entry.key, ...(entry.repeats ?? [])].map(key =>
    edit(key.start, key.end, writeKey(format, name, quoteAt(text, key))),
  );
}
