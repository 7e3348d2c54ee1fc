// Reach it through `files()`, never by import.
export {issuesOfFailure, readDataFile, readValueFile} from '../files/reader';
