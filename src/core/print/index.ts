// For the add-ons: issues as text.
export {briefOf, compactText, withMinorLast} from './compact';
export {placeText} from './frame';
export {painterFor, type Stream} from './paint';
export {problemsOf, tallyText} from './problems';
export {issuesText} from '../report/deliver';
export {formatValue} from './format-value';
