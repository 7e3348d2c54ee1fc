import type * as Engine from './engine';
import type * as Late from './late';

// Node parses all of a file that it loads, used or not. So the build keeps these two apart from the
// entry.

let loadedEngine: typeof Engine | undefined;
let loadedLate: typeof Late | undefined;

/** The walk, for whatever is not valid at a glance. It has no words and no dependency. */
export function engine(): typeof Engine {
  return (loadedEngine ??= require('./engine') as typeof Engine);
}

/** The code that is needed only once there is something to say. */
export function late(): typeof Late {
  return (loadedLate ??= require('./late') as typeof Late);
}
