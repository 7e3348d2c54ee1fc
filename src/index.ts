export {check, parse, validate} from './validate';
export {checkCLIOptions, validateCLIOptions} from './flags';
export {listOf, mapOf, multipleValidOptions, oneOf, option, tupleOf} from './example/markers';
export {renamedTo} from './example/renamed-to';
export {createDidYouMeanMessage, format, formatIssues, logValidationWarning} from './messages';
export {ValidationError} from './validation-error';

export type {Brand, ConfigOf, Marked, ParsedConfig} from './example/config-of';
export type {Rules} from './example/rules';
export type {FlagSettings, FlagTable} from './flags/types';
export type {Issue} from './issue';
export type {DeprecatedOptions, ValidationOptions} from './options';
export type {SourceFile} from './source';
export type {CheckResult} from './validate';
