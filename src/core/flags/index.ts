// What a valid command line needs, and how flags are spelt.
export {readCommandLine} from './command-line';
export {findInCommandLine} from './find';
export {
  camelCase,
  DASHES,
  hasLongDash,
  IN_QUOTES,
  isAllowedBy,
  JOINED,
  OFF,
  withDashes,
} from './spellings';
export {readTable} from './table';
