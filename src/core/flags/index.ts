// What a valid command line needs, and how flags are spelt.
export {readCommandLine} from './command-line';
export {findInCommandLine} from './find';
export {DASHES, hasLongDash, isAllowedBy, withDashes} from './spellings';
export {readTable} from './table';
