// For the add-ons: whether a value may be shown.
export {isNamedLikeSecret, secrecyOfName} from './names';
export {
  isMasked,
  isSecretValue,
  looksLikeSecret,
  MASK,
  maskCredentials,
  masked,
  maskedName,
  randomRunsIn,
  secretsInName,
  secretsInProse,
  secretsInValue,
} from './patterns';
export {ALL_HIDDEN, holdsSecretRule, type Secrecy, secretPartsOf, Secrets} from './secrecy';
