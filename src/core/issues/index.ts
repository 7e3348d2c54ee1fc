// For the add-ons: wording and placing an issue.
export {missingSentence, wordNull} from '../markers/rule-words';
export type {Examined} from './describer';
export {type HintRule, mayTake} from './hints/did-you-mean';
export {issueIn, type Placer, type PlacingSource} from './placer';
export {createIssue, type Excerpt, saying, type Wording} from './printable';
export {sampleOf} from './sample';
export {namedSite, type Site} from './site';
export {
  bold,
  boldName,
  boldText,
  cut,
  didYouMean,
  escapeControls,
  joinWords,
  messageOf,
  noun,
  oneLine,
  type Part,
  phrase,
  plain,
  quotedPath,
  remark,
  safeLines,
  safeText,
  type Span,
  subject,
  withoutColour,
  withoutCommands,
} from './text';
export {isWritable, maskedSample, printChoice, printValue} from './value';
export {type Context, formsAt, spelt} from './words/context';
export {pathToWrite} from './words/example';
export {LONG_DASH_NOTE, twoArguments} from './words/flags';
export {guided} from './words/guidance';
export {otherAlternative, type Say, wordCause, wordHint} from './words/unknown';
