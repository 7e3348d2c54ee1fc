// A sure edit changes spelling, and never a value. Each has to pass this proof, whatever its rule says.
import {readBoolean} from '../core/support';
import {applyEdits, type Edit} from '../syntax/text/edits';
import {type Change, isRenaming} from './changes';

/** What stands between words: space, quotes, commas, colons and brackets. */
const MARKS = /=>|[\s"'`“”„‘’«»,;:=()[\]{}]/;
/** A dash or a bullet by itself, which starts an item of a list. */
const ITEM_MARK = /(?<!\S)[-–—•](?!\S)|^[ \t]*\*(?= +\S)/gm;
const INVISIBLE = /\p{Cf}/gu;
/** What stands before the `=` of `set PORT=80` or `module.export = {`, and so is no value. */
const BEFORE_EQUALS = /^[ \t]*(?:[a-z]+ +)?[$a-z][\w.:]*(?= *=)/gim;

/** A sign, a dash or a backslash belongs to the word that it touches, and the mark of a comment is a word. */
function wordsOf(text: string): Array<string> {
  const visible = text.normalize('NFKC').replace(INVISIBLE, '');
  return visible.replace(ITEM_MARK, '').split(MARKS).filter(Boolean);
}

/** `yes` for `true`, or `None` for `null`. */
function isWordFor(typed: string, word: string | undefined): boolean {
  const meant = /^(?:null|none|nil)$/i.test(typed)
    ? null
    : readBoolean(typed.replace(/^y$/i, 'yes').replace(/^n$/i, 'no'));
  return meant !== undefined && String(meant) === word;
}

function areSameWords(before: string, after: string): boolean {
  const [typed, made] = [wordsOf(before), wordsOf(after)];
  const isKept = (word: string, index: number): boolean =>
    word === made[index] || isWordFor(word, made[index]);
  return typed.length === made.length && typed.every(isKept);
}

/** Whether the same words are there in the same order: none joined, split, shortened or rewritten. */
export function keepsWords(before: string, after: string): boolean {
  const valuesOf = (text: string): string => text.replace(BEFORE_EQUALS, '');
  return areSameWords(before, after) || areSameWords(valuesOf(before), valuesOf(after));
}

function lastEndOf(edits: Array<Edit>): number {
  return edits.reduce((last, {end}) => Math.max(last, end), 0);
}

/** Nothing more, or only comments. */
const END_OF_FILE = /\s*(?:(?:#|\/\/).*(?:\n\s*|$))*$/y;

/** A file that ends in an open bracket or quote may have been cut short, and would then pass. */
export function closesTheEnd(text: string, edits: Array<Edit>): boolean {
  const added = (marks: RegExp): number =>
    edits.reduce((sum, {start, end, text: made}) => {
      const count = (part: string): number => part.match(marks)?.length ?? 0;
      return sum + count(made) - count(text.slice(start, end));
    }, 0);
  END_OF_FILE.lastIndex = lastEndOf(edits);
  const closes = added(/[\]})]/g) > added(/[[{(]/g) || added(/["'`]/g) % 2 === 1;
  return closes && END_OF_FILE.test(text);
}

/** A word may reach this far beyond an edit. */
const MARGIN = 200;

/** The proof for a change to a text that parses. The example alone can vouch for another name or choice. */
export function isSure(text: string, change: Change): boolean {
  if (isRenaming(change) || change.isVouched) return change.isVouched === true;
  const {edits} = change;
  const start = Math.max(
    edits.reduce((first, one) => Math.min(first, one.start), Infinity) - MARGIN,
    0,
  );
  const before = text.slice(start, lastEndOf(edits) + MARGIN);
  const shifted = edits.map(one => ({...one, start: one.start - start, end: one.end - start}));
  return keepsWords(before, applyEdits(before, shifted)) && !closesTheEnd(text, edits);
}
