import type {Placer} from '../core/issues/site';
import type {Secrets} from '../core/secrets/secrecy';
import type * as Frames from '../syntax/frames';

/** What the source of a file brings. A valid config never calls it. */
export function loadPlacer(secrets: Secrets): Placer {
  return (require('../syntax/frames') as typeof Frames).filePlacer(secrets);
}
