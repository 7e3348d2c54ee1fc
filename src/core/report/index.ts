// All that a valid config can do without. Reach it through `messages()`, never by import.
export {Describer} from '../issues/describer';
export {formatValue} from '../issues/value';
export {didYouMeanMessage} from '../jest-compat/create-did-you-mean-message';
export {paintMessage} from '../print/paint';
export {Reporter} from './reporter';
export {errorText, issuesText, warnOfAll} from './deliver';
export {exitWith, writeAtOnceTo} from './exit';
