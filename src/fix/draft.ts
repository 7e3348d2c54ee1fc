import {idOf, type Path, valueAt} from '../core/support';
import type {Content} from '../syntax/formats/format';
import {dataOf} from '../syntax/text/data';
import {applyEdits, type Edit, sortedEdits} from '../syntax/text/edits';
import {edit, Shift} from '../syntax/text/lines';
import {readData} from '../syntax/text/parse';
import type {Range} from '../syntax/text/ranges';
import type {SourceNode} from '../syntax/text/tree';

/** One set of edits. */
export interface Step {
  shift: Shift;
  /** What they are about, in the text before them. A diff shows the values there. */
  focus: Array<Range>;
  /** The old path of each option that they gave a new one. */
  oldPaths: Map<string, Path>;
}

/** A text and the edits that led to it. It may not parse yet. */
interface Edited {
  content: Content;
  /** The text with its byte-order mark and its own line ends. */
  saved: string;
  steps: Array<Step>;
}

/** A file on its way to being fixed. */
export interface Draft extends Edited {
  root: SourceNode | undefined;
  /** What the whole text spells, with a stand-in for each piece of code. */
  data: unknown;
  config: unknown;
  /** Whether the config is what running the file gave, changed in step with the text. */
  wasRun: boolean;
}

/** Parses, and runs nothing. Throws a `Fault` for a text that gives no config. */
export function draftOf({content, saved, steps}: Edited): Draft {
  const {format, text, at} = content;
  const {root} = readData(format, text, at);
  const data =
    root && dataOf(root, ({start, end}) => `\0${text.slice(start, end).replace(/\n\s*/g, '\n')}`);
  return {content, saved, root, data, config: valueAt(data, at), wasRun: false, steps};
}

export function edited(
  {content, saved, steps}: Edited,
  edits: Array<Edit>,
  oldPaths = new Map<string, Path>(),
  focus: Array<Range> = edits,
): Edited {
  return {
    content: {...content, text: applyEdits(content.text, edits)},
    saved: applyEdits(saved, asSaved(saved, edits)),
    steps: [...steps, {shift: new Shift(edits), focus, oldPaths}],
  };
}

/** Edits of the clean text, as edits of the saved one. */
function asSaved(saved: string, edits: Array<Edit>): Array<Edit> {
  const lineEnd = /\r\n?|\n/.exec(saved)?.[0] ?? '\n';
  let [clean, offset] = [0, saved.search(/[^\ufeff]|$/)];
  const advance = (to: number): number => {
    for (; clean < to; clean++) offset += saved.startsWith('\r\n', offset) ? 2 : 1;
    return offset;
  };
  return sortedEdits(edits).map(({start, end, text}) =>
    edit(advance(start), advance(end), text.replaceAll('\n', lineEnd)),
  );
}

export function firstOffset(steps: Array<Step>, offset: number): number {
  return steps.reduceRight((later, {shift}) => shift.offsetBefore(later), offset);
}

export function firstPath(steps: Array<Step>, path: Path): Path {
  return steps.reduceRight((later, {oldPaths}) => {
    for (let length = oldPaths.size > 0 ? later.length : 0; length > 0; length--) {
      const old = oldPaths.get(idOf(later.slice(0, length)));
      if (old) return [...old, ...later.slice(length)];
    }
    return later;
  }, path);
}
