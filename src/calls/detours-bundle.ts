// The parts of the walk that few configs reach. Reach them through `detours()`, never by import.
export {visitClosest} from '../walk/closest';
export {reportComplaints} from '../walk/complaints';
export {withNotes} from '../walk/notes';
export {settlesLearned} from '../walk/learned';
export {withRenames} from '../walk/renames';
