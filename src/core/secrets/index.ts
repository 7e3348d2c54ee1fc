// For the add-ons: whether a value may be shown.
export {isNamedLikeSecret, secrecyOfName} from './names';
export {isPlain, isPlainName, MASK, maskedName, maskedWords} from './plain';
export {ALL_HIDDEN, isShown, type Secrecy, Secrets} from './secrecy';
