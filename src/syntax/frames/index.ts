// What only a file or layers need: the place of an issue, and what the text there says of it.
export {explained, explanationOf} from './explanations';
export {Locator} from './locator';
export {wordNote} from '../../layers/notes';
