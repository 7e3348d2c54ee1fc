import type {Examined} from '../core/issues';
import {fileSiteOf} from '../syntax/frames/file-site';
import type {Edit} from '../syntax/text/edits';
import {countPassing, lineAt} from '../syntax/text/lines';
import type {Range} from '../syntax/text/ranges';
import {kindOfFinding} from '../syntax/text/source';
import {entriesOf} from '../syntax/text/tree';
import type {Draft} from './draft';

// An edit is not sure if a name or a value whose reading it decides then fails to fit the example.
// `{"port": (8080)}` parses once it has square brackets, but a list is not what `port` takes.

/** A name or a value that does not fit, in the text after the edits. */
interface Misfit extends Range {
  isName: boolean;
}

/** Tells which edits of a draft are in doubt, by the issues that the draft has. */
export class Misfits {
  readonly #text: string;
  readonly #misfits: Array<Misfit>;

  constructor({content}: Draft, examined: Array<Examined>) {
    this.#text = content.text;
    this.#misfits = examined.flatMap(misfitOf).sort((a, b) => a.start - b.start);
  }

  /**
   * @param before The text that the edits were made in.
   * @param placeOf Where an offset of that text is now.
   */
  doubts(before: string, edits: Array<Edit>, placeOf: (offset: number) => number): boolean {
    if (this.#misfits.length === 0) return false;
    const hasOnlyTabs = !/^ +[^\s#]/m.test(before);
    return edits.some(one => {
      if (decidesNothing(before.slice(one.start, one.end), one.text, hasOnlyTabs)) return false;
      const start = placeOf(one.start);
      const made = {start, end: start + one.text.length};
      return this.#misfitsOn(lineAt(this.#text, start), made).some(misfit =>
        this.#decides(made, misfit),
      );
    });
  }

  #misfitsOn(line: Range, made: Range): Array<Misfit> {
    const end = Math.max(line.end, made.end);
    return this.#misfits.slice(
      countPassing(this.#misfits, ({start}) => start < line.start),
      countPassing(this.#misfits, ({start}) => start <= end),
    );
  }

  /** A value is decided by an edit inside it. A name is also by its margin, and by the mark after it. */
  #decides(made: Range, {start, end, isName}: Misfit): boolean {
    if (made.start < end && made.end > start) return true;
    const between = made.end <= start ? [made.end, start] : [end, made.start];
    const gap = this.#text.slice(...between);
    return isName ? /^[ -]*$/.test(gap) : gap === '' && made.start === made.end;
  }
}

function misfitOf({finding, context}: Examined): Array<Misfit> {
  const kind = kindOfFinding(finding);
  const {slot} = fileSiteOf(context);
  if (!slot) return [];
  const {entry, node} = slot;
  if (kind === 'unknown' || kind === 'unknownName')
    return entry ? [{...entry.key, isName: true}] : [];
  if (kind !== 'type' && kind !== 'choice') return [];
  // A group with no braces is one by its first name.
  const [first] = entriesOf(node);
  if (first?.key.start === node.start) return [{...first.key, isName: true}];
  const {start, end} = node;
  if (node.kind === 'scalar') return [{start, end, isName: false}];
  // Of a list or a group only the brackets count, and in `[NAME]` the start of what follows the first.
  return [
    {start, end: start + 2, isName: false},
    {start: end - 1, end, isName: false},
  ];
}

const COMMAS = /^[\s,;]*$/;
const QUOTES = /["'`“”„‘’\\]/g;

/** A comma, one kind of quote for another, or spaces for the tabs of a file that has nothing else. */
function decidesNothing(old: string, made: string, hasOnlyTabs: boolean): boolean {
  if ((old + made).trim() === '') return old.includes('\t') && hasOnlyTabs;
  if (COMMAS.test(old + made)) return true;
  const [oldText, madeText] = [old, made].map(text => text.replace(QUOTES, ''));
  return oldText !== old && madeText !== made && oldText === madeText;
}
