export {check, parse, validate} from './core/validate';
export {checkCLIOptions, validateCLIOptions} from './core/validate-cli-options';
export {createDidYouMeanMessage, format, formatIssues, logValidationWarning} from './core/format';
export {ValidationError} from './core/validation-error';
export {defaults} from './core/example/defaults';
export {
  asIs,
  listOf,
  mapOf,
  multipleValidOptions,
  oneOf,
  option,
  tupleOf,
} from './core/example/markers';
export {removed} from './core/example/removed';
export {renamedTo} from './core/example/renamed-to';

export type {CheckResult} from './core/validate';
export type {
  Brand,
  ConfigOf,
  Defaulted,
  ExampleOf,
  Marked,
  ParsedConfig,
} from './core/example/config-of';
export type {Matches} from './core/example/matches';
export type {Rules} from './core/example/rules';
export type {FlagSettings, FlagTable} from './core/flags/types';
export type {Issue} from './core/support/issue';
export type {DeprecatedOptions, ValidationOptions} from './core/support/options';
export type {SourceFile} from './core/support/source';
