// All that a valid config or command line can do without. Reach it through `messages()`, never by import.
export {findUnknownFlags} from '../flags/unknown';
export {Describer} from '../issues/describer';

export {formatValue} from '../issues/value';
export {describeFlag, withoutSecretValues} from '../issues/words/flags';
export {didYouMeanMessage} from '../jest/did-you-mean';
export {jestValidateThrows} from '../jest/flags';
export {paintMessage} from '../print/paint';
export {Announcer} from './announcer';
export {errorText, issuesText, warnOfAll} from './deliver';

export {exitWith} from './exit';
