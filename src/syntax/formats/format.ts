import type {Path} from '../../core/support';
import type {Scalar} from '../mistakes/misread';
import type {Refusal, Table} from '../mistakes/mistake';
import type {OddName} from '../mistakes/names';
import type {WrongType} from '../mistakes/wrong-scalars';
import type {Blocks} from '../text/cuttings';
import type {Syntax} from '../text/notation';
import type {Misreading} from '../text/source';
import type {SourceNode} from '../text/tree';

/** All that the library knows of one file format. docs/architecture.md shows how to add one. */
export interface Format extends Syntax {
  /** What parses, as something else than was meant. A quick sieve spares an ordinary file the tables. */
  misreadings(content: Content, root: SourceNode | undefined, config: unknown): Array<Misreading>;
  /** The same format, but a value with a tag of another program is read as its text. */
  pastTags?: Format;
  /** Loaded only for a file with a mistake. */
  editing(): Editing;
}

/** A format's tables of mistakes, each in the order in which they are tried, and its way with moves. */
export interface Editing {
  /** Why the parser refused. */
  refusals: Table<Refusal>;
  /** Why running the file threw. */
  failedRuns?: Table<Refusal>;
  /** Why a value has another type than its option takes. */
  wrongTypes: Table<WrongType>;
  misreadings: Table<Scalar>;
  /** What is odd about the characters of a name. */
  names: Table<OddName>;
  /** Tells names from values in a text that does not parse. */
  looseTokens(text: string): Iterable<RegExpExecArray>;
  blocks?: Blocks;
}

/** A file's text, with the name that messages call it by, and the key path of the config in it. */
export interface Content {
  file: string;
  format: Format;
  /** With `\n` for every line break. */
  text: string;
  at: Path;
}

/** A text, and what stands where in it. */
export interface SourceDocument extends Pick<Content, 'format' | 'text'> {
  root: SourceNode;
}

/** What opening a source gives: the file as it is now. It has no document if it has gone or won't parse. */
export interface OpenedSource extends Pick<Content, 'file' | 'at'> {
  document?: SourceDocument;
}
