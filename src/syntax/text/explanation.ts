import type {Grade} from '../../core/walk';
import type {Edit} from './edits';
import type {Range} from './ranges';

/** A `sure` edit is made by default, and a `guess` on request. With `none`, only the author can say what was meant. */
export type Safety = 'sure' | 'guess' | 'none';

/** One mistake as it was found in a text. The words quote no value, since it may be secret. */
export interface Explanation {
  /** Of its entry in a table of mistakes. A parser's own words have none. */
  id?: string;
  safety: Safety;
  /** A sentence with no full stop, like `advice`. */
  cause: string;
  advice?: string;
  /** What leads up to the edited line, if not `advice`. `false` where that line would tell nothing. */
  lead?: string | false;
  range: Range;
  edits?: Array<Edit>;
  /** The option's value after the edits. Absent if they change how the lines around it are read. */
  value?: unknown;
  /** The name that was meant, where the mistake is in a name and in nothing else. */
  name?: string;
  /** The edits are right only if the example takes the name or the value that stands here. */
  assumes?: Range;
  /** Its edits only spell what could be read in no other way, so the example has no say in them. */
  keepsReading?: boolean;
  /** Of a text that parses. Default: a warning, for a value that the host gets as it was typed. */
  severity?: Grade;
  /** How to write it if it is meant as it is read. */
  otherwise?: string;
  /** It is no mistake where an example file has a number that is typed like this. */
  fineIfLike?: RegExp;
  /** It is a mistake only in an option that takes text. */
  needsText?: boolean;
}
