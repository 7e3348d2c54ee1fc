// The parts of the walk that a plain example and a plain config can do without. Each loads on its first use.
import type * as Detours from './detours-bundle';
import type * as Learned from './file-facts';
import type * as Rules from './rules-bundle';

let loadedDetours: typeof Detours | undefined;
let loadedLearned: typeof Learned | undefined;
let loadedRules: typeof Rules | undefined;

export function detours(): typeof Detours {
  return (loadedDetours ??= require('./detours-bundle') as typeof Detours);
}

export function learning(): typeof Learned {
  return (loadedLearned ??= require('./file-facts') as typeof Learned);
}

export function ruling(): typeof Rules {
  return (loadedRules ??= require('./rules-bundle') as typeof Rules);
}
