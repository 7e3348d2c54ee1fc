// What only an example with `option` needs. Reach it through `ruling()`, never by import.
export {settleGroup, settleTuple} from './left-out';
export {visitWithRules} from './rules';
