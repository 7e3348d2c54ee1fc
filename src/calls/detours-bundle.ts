// The parts of the walk that few configs reach. Reach them through `detours()`, never by import.
export {visitClosest} from '../walk/closest';
export {reportComplaints} from '../walk/complaints';
export {withMisreadings} from '../walk/misreadings';
export {withRenames} from '../walk/renames';
