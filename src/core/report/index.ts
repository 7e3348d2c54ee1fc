// All that a valid config can do without. Reach it through `messages()`, never by import.
export {Describer} from '../issues/describer';
export {formatValue} from '../issues/value';
export {didYouMeanMessage} from '../jest-compat/did-you-mean';
export {paintMessage} from '../print/paint';
export {Announcer} from './announcer';
export {errorText, issuesText, warnOfAll} from './deliver';
export {exitWith} from './exit';
