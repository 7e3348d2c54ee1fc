import type {Path} from '../../support/objects';
import type {Settings} from '../../walk/settings';
import type {Candidates} from '../hints/candidates';
import type {Hints} from '../hints/hints';
import type {Secrecy, Secrets} from '../secrets/secrecy';

/** What the wording of one finding can draw on. */
export interface Context {
  settings: Settings;
  candidates: Candidates;
  hints: Hints;
  secrets: Secrets;
  /** The finding's path, as typed. */
  path: Path;
  /** How secret the finding's value is. */
  secrecy: Secrecy;
}
