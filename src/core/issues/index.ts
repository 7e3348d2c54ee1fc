// For the add-ons: wording and placing an issue.
export type {Examined, WithWords} from './describer';
export {type HintRule, mayTake} from './hints/did-you-mean';
export {issueIn, type Placer, type PlacingSource} from './placer';
export {
  asHeadline,
  createIssue,
  type Excerpt,
  printableOf,
  saying,
  type Wording,
} from './printable';
export {sampleOf} from './sample';
export {namedSite, opened, type Site} from './site';
export {
  bold,
  boldPath,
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
export {formatValue, printChoice, printValue} from './value';
export {missingSentence} from './words/broken-rules';
export {type Context, formsAt} from './words/context';
export {pathToWrite} from './words/example';
export {LONG_DASH_NOTE, twoArguments} from './words/flags';
export {guided} from './words/guidance';
export {otherAlternative, type Say, wordCause, wordHint} from './words/unknown';
