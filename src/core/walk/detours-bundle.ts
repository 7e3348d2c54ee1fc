// What few configs need. Reach it through `detours()`, never by import.
export {visitClosest} from './alternatives';
export {withNotes} from './notes';
export {withRenames} from './renames';
