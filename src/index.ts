export {check, parse, validate} from './calls/config';
export {checkCLIOptions, validateCLIOptions} from './calls/flags';
export {
  createDidYouMeanMessage,
  format,
  formatIssues,
  logValidationWarning,
} from './calls/messages';
export {ValidationError} from './calls/validation-error';
export {defaults} from './example/defaults';
export {listOf, mapOf, multipleValidOptions, oneOf, option, tupleOf} from './example/markers';
export {renamedTo} from './example/renamed-to';

export type {CheckResult} from './calls/config';
export type {
  Brand,
  ConfigOf,
  Defaulted,
  ExampleOf,
  Marked,
  ParsedConfig,
} from './example/config-of';
export type {Rules} from './example/rules';
export type {FlagSettings, FlagTable} from './flags/types';
export type {Issue} from './support/issue';
export type {DeprecatedOptions, ValidationOptions} from './support/options';
export type {SourceFile} from './support/source';
