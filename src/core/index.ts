// The calls, for the add-ons.
export {createDidYouMeanMessage, formatIssues} from './format';
export {warnHost} from './host-slips';
export {inspect} from './inspect';
export {exitWith} from './report/exit';
export {check, parse} from './validate';
export {validateCLIOptions} from './validate-cli-options';
export {errorOf, ValidationError} from './validation-error';
