// The calls, for the add-ons.
export {createDidYouMeanMessage, formatIssues} from './format';
export {warnHost} from './host-slips';
export {inspect} from './inspect';
export {messages} from './lazy';
export {check, parse} from './validate';
export {validateCLIOptions} from './validate-cli-options';
export {errorOf, ValidationError} from './validation-error';
