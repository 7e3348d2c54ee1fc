// For the add-ons: the name that was meant.
export {isFirm, isNearSlip, isOfLetters, spellingLikeness} from './likeness';
export {Name} from './name';
export {SameLetters} from './same-letters';
export {suggest} from './suggest';
