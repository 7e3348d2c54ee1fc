// For the add-ons: limits, public types and small helpers.
export {isPlainData, nest, quoted} from './data';
export {hostMistake} from './host-mistake';
export {isError, type Issue, type IssueLocation} from './issue';
export {LIMITS} from './limits';
export {
  areNested,
  attempt,
  cached,
  compareRanks,
  type Group,
  groupBy,
  hasKey,
  hasOwn,
  idOf,
  isInstance,
  isObject,
  isSamePath,
  type Key,
  type Path,
  setOwn,
  sortedBy,
  startsWith,
  valueAt,
} from './objects';
export type {MessageOptions, ValidationOptions} from './options';
export type {SourceFile} from './source';
export {
  counted,
  holdsOptions,
  isCommentKey,
  isEmpty,
  isGroup,
  isPlainGroup,
  jsonIn,
  readBoolean,
  readNumber,
  spacedAtCapitals,
  typeOf,
  withCommas,
} from './values';
