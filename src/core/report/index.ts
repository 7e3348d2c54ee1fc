// All that a valid config can do without. Reach it by `require`, so that Node loads it late, and take
// one name from it on the spot, so that a bundler keeps only that.
export {Describer} from '../issues/describer';
export {didYouMeanMessage} from '../jest-compat/create-did-you-mean-message';
export {formatValue} from '../print/format-value';
export {paintMessage} from '../print/paint';
export {errorText, issuesText, warnOfAll} from './deliver';
export {Reporter} from './reporter';
