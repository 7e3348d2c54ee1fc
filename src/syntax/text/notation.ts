import type {Path} from '../../core/support';
import type {SourceNode} from './tree';

/** How a format marks its comments. */
export interface Comments {
  mark: string;
  /** The source of a pattern for one comment that ends with its line. */
  toLineEnd: string;
  /** The same for one that has its own end, and may run over several lines. */
  block?: string;
}

export const HASH_COMMENTS: Comments = {mark: '#', toLineEnd: '#.*'};
export const SLASH_COMMENTS: Comments = {
  mark: '//',
  toLineEnd: String.raw`\/\/.*`,
  block: String.raw`\/\*(?:(?!\*\/)[^])*\*\/`,
};

/** How a format is written. It needs no parser, so messages and samples can use it alone. */
export interface Notation {
  /** For messages. Nothing decides by it. */
  name: string;
  comments: Comments;
  /** How it puts options in groups, other than by braces. With `none`, its names are variables. */
  nesting: 'brackets' | 'indentation' | 'tables' | 'none';
  /** What stands between a name and its value, with the usual spaces. */
  assign: string;
  /** The quotes that a text may be in. */
  quotes: string;
  /** In single quotes, a backslash is only a backslash. */
  hasRawQuotes?: boolean;
  lacksNull?: boolean;
  /** Its config comes from running it, and the parser gives only positions. */
  isCode?: boolean;
  /** What is not to be shown between the names and values of a tree. A comment's mark is in a group. */
  between?: RegExp;
  isBareName(name: string): boolean;
  /** Absent where every text needs quotes. */
  isBareText?(text: string): boolean;
  /** A value, where `writeValue` would not do. `undefined` if the format can't hold it. */
  value?(value: unknown): string | undefined;
  /** A number, where `String` would not do. */
  number?(value: number): string | undefined;
  /** An option inside the groups that lead to it, where braces on one line would not do. */
  option?(path: Path, value: unknown): string;
  /** A commented-out option, without its mark: the name and the value are its groups. */
  optionLine?: RegExp;
  /** Whether such a line is more likely a sentence or a label. */
  isProse?(line: CommentedOption): boolean;
}

/** A comment that is written like an option. */
export interface CommentedOption {
  name: string;
  /** Empty if it is in quotes or brackets. */
  value: string;
  isItem: boolean;
  /** There are lines indented below it. */
  hasBlock: boolean;
  /** The file's own names start with a capital. */
  hasCapitals: boolean;
}

/** A notation with its parser. */
export interface Syntax extends Notation {
  /** Text in, positions out: `undefined` for a file with nothing in it, a `Fault` for one that won't parse. */
  parse(text: string): SourceNode | undefined;
  /** Throws a `Fault` for a text that parses, but was written in another format. */
  assertOwn?(text: string, root: SourceNode): void;
}

export function holdsVariables({nesting}: Notation): boolean {
  return nesting === 'none';
}
