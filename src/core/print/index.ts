// For the add-ons: issues as text.
export {compactText, withMinorLast} from './compact';
export {placeText} from './frame';
export {painterFor, type Stream} from './paint';
export {problemsOf, tallyText} from './problems';
