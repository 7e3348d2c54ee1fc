// All that a valid command line can do without. Reach it by `require`.
export {findUnknownFlags} from '../flags/unknown';
export {describeFlag, withoutSecretValues} from '../issues/words/flags';
export {jestValidateThrows} from '../jest-compat/flags';
