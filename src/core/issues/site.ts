import type {SourceDocument} from '../../syntax/formats/format';
import type {Excerpts} from '../../syntax/frames/excerpts';
import type {Slot} from '../../syntax/text/tree';
import type {Explanation} from '../support/explanation';
import type {Path} from '../support/objects';
import type {Origin, Spelling} from '../support/source';
import type {Place} from './printable';

/** Where a finding was typed. */
export interface Site {
  place: Place;
  /** The way from the top of the file to the config. */
  at: Path;
  /** The way from there to the option. */
  path: Path;
  document?: SourceDocument;
  excerpts?: Excerpts;
  /** Absent where the value that was checked is not the one in the text. */
  slot?: Slot;
  /** What the file's reader made of this value. */
  misreading?: Explanation;
  /** For a variable or a flag. */
  spelling?: Spelling;
}

/** For an origin that is no file. */
export function labelledSite({source, path, spelling}: Origin): Site {
  return {place: source ? {location: {file: String(source)}} : {}, at: [], path, spelling};
}
