import type {Path} from '../objects';
import type {Settings} from '../walk/settings';
import type {Hints} from './hints';
import type {Places} from './places';
import type {Secrecy, Secrets} from './secrets';

/** What the wording of one finding can draw on. */
export interface Context {
  settings: Settings;
  places: Places;
  hints: Hints;
  secrets: Secrets;
  /** The finding's path, as typed. */
  path: Path;
  /** How secret the finding's value is. */
  secrecy: Secrecy;
}
