// For the add-ons: what an example means.
export {hasTypeOf, isAmong, isSet, takesTypeOf} from '../condition';
export {isRemoval} from '../example/deprecation';
export type {Rules} from '../example/rules';
export {mapOf} from '../markers/map-of';
export {multipleValidOptions} from '../markers/multiple-valid-options';
export {optionOf} from '../markers/option';
export {type Route, routesIn} from '../renames/routes';
export {isWithinBounds, range} from './bounds';
export {isNamed, type Listed, listedIn, listedTop} from './catalogue';
export {hasOwnDemand, overrulesNull} from './demands';
export {deprecationKey} from './deprecations';
export {
  choicesOf,
  formsOf,
  groupsOf,
  isAnything,
  isClosed,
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
export {shapeOf, undeclared} from './read';
export {canBeRoot, isAllowed, type Settings, settingsOf} from './settings';
export type {Container, Shape, ShapeOf} from './shape';
export {choicesAt, tagAmong} from './tags';
