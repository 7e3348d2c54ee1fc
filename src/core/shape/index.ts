// For the add-ons: what an example means.
export {hasTypeOf, isAmong, isSet, takesTypeOf} from '../condition';
export {optionOf} from '../example/marker';
export {mapOf, multipleValidOptions} from '../example/markers';
export {isRemoval} from '../example/removed';
export type {Rules} from '../example/rules';
export {isWithinBounds, range} from './bounds';
export {isNamed, type Listed, listedIn, listedTop} from './catalogue';
export {hasOwnDemand} from './demands';
export {
  deprecationKey,
  isDenylisted,
  type Prefix,
  prefixInside,
  skipsInsides,
} from './dotted-paths';
export {
  choicesOf,
  formsOf,
  groupsOf,
  isAnything,
  isAsIs,
  isClosed,
  isDeclaredPublic,
  isFreeForm,
  typesOf,
  withoutDeprecated,
  witnessesOf,
} from './forms';
export {isKeptWhole, optionNamesIn} from './live-objects';
export {
  ANY_KEY,
  elementFormsOf,
  everyShape,
  optionsOf,
  shapesAt,
  shapesInside,
  shapesInsideAny,
} from './navigate';
export {shapeOf, undeclared, withoutRules, withRules} from './read';
export {type Route, routesIn} from './routes';
export {canBeRoot, isAllowed, type Settings, settingsOf} from './settings';
export type {Container, Shape, ShapeOf} from './shape';
export {choicesAt, tagAmong} from './tags';
