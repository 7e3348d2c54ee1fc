// What a valid command line needs.
export {readCommandLine} from './command-line';
export {findInCommandLine} from './find';
export {readTable} from './table';
