// All that a valid config or command line can do without. Reach it through `late()`, never by import.
export {findUnknownFlags} from './flags/unknown';
export {Announcer} from './report/announcer';
export {Describer, explain} from './report/describer';
export {didYouMeanMessage} from './report/did-you-mean';
export {fileError} from './report/file-error';
export {announceFlags, describeFlag} from './report/flags';
export {paintMessage} from './report/paint';
export {formatIssues} from './report/render';
export {formatValue} from './report/value';
export {reportComplaints} from './walk/complaints';
export {withRenames} from './walk/renames';
