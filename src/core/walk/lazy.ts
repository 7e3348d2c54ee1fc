import type * as Alternatives from './alternatives';
import type * as FileFacts from './file-facts';
import type * as Notes from './notes';
import type * as Renames from './renames';
import type * as Rules from './rules';
import type * as Slips from './slips';

// The parts of the walk that a plain example and a plain config can do without. Each loads on its
// first use, and is kept, since `require` is too slow to call for each value.

let alternatives: typeof Alternatives | undefined;
let fileFacts: typeof FileFacts | undefined;
let notes: typeof Notes | undefined;
let renames: typeof Renames | undefined;
let rules: typeof Rules | undefined;
let slips: typeof Slips | undefined;

export function loadAlternatives(): typeof Alternatives {
  return (alternatives ??= require('./alternatives') as typeof Alternatives);
}

export function loadFileFacts(): typeof FileFacts {
  return (fileFacts ??= require('./file-facts') as typeof FileFacts);
}

export function loadNotes(): typeof Notes {
  return (notes ??= require('./notes') as typeof Notes);
}

export function loadRenames(): typeof Renames {
  return (renames ??= require('./renames') as typeof Renames);
}

export function loadRules(): typeof Rules {
  return (rules ??= require('./rules') as typeof Rules);
}

export function loadSlips(): typeof Slips {
  return (slips ??= require('./slips') as typeof Slips);
}
