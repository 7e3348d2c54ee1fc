// What a valid command line needs. Reach it through `flags()`, never by import.
export {readCommandLine} from '../flags/command-line';
export {findInCommandLine} from '../flags/find';
export {readTable} from '../flags/table';
