import type {Path} from '../../support/objects';
import type {Explanation} from '../../support/source';
import type {Settings} from '../../walk/settings';
import type {Candidates} from '../hints/candidates';
import type {Hints} from '../hints/hints';
import type {Site} from '../places/locator';
import type {Span} from '../printable';
import type {Secrecy, Secrets} from '../secrets/secrecy';

/** What the wording of one finding can draw on. */
export interface Context {
  settings: Settings;
  candidates: Candidates;
  hints: Hints;
  secrets: Secrets;
  /** The finding's path, as typed. */
  path: Path;
  /** What a sentence about the option starts with. */
  about: Array<Span>;
  site: Site;
  explanation: Explanation | undefined;
  /** How secret the finding's value is. */
  secrecy: Secrecy;
}
