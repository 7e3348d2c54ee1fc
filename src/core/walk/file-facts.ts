// An example file was written to show, and leaves things out. So this claims only what it supports.
import {takesTypeOf} from '../condition';
import {type FileFacts, fileFactsOf, isFilledInLater} from '../example/file-facts';
import {formsOf} from '../shape/forms';
import type {Shape} from '../shape/shape';
import {slippedBoolean} from '../suggest/booleans';
import {isNearSlip, spellingLikeness} from '../suggest/likeness';
import {Name} from '../suggest/name';
import {type Group, hasKey} from '../support/objects';
import {readBoolean, readNumber} from '../support/values';
import {fileMarkAt, type Spot} from './spot';
import {found, type Walk} from './state';

/** A map may have thousands of new keys, and each is compared with this many. */
const MOST_SAMPLES = 100;

/** Applies what an example file says of an option. `true` means that there is nothing more to check. */
export function settlesByFileFacts(
  walk: Walk,
  spot: Spot,
  shape: Shape,
  {isSoft, takesAnything, spells, unfilled}: FileFacts,
): boolean {
  const {value} = spot;
  if (unfilled?.includes(value as string)) {
    found(walk, {kind: 'unfilled', severity: 'error', spot});
    return true;
  }
  if (isFilledInLater(value, fileMarkAt(spot)?.isComplete ?? false)) return true;
  if (spells && typeof value === 'string' && value !== '' && !value.includes('${')) {
    const isWrong = {
      number: () => readNumber(value) === undefined,
      boolean: () => readBoolean(value) === undefined,
      false: () => readBoolean(value) === undefined && slippedBoolean(value) !== undefined,
    }[spells]();
    if (isWrong)
      found(walk, {kind: 'type', severity: 'warning', spot, shape: formsOf(shape)[0] as Shape});
    return true;
  }
  if (!(isSoft || takesAnything) || shape.fixedTypes || takesTypeOf(shape, value)) return false;
  if (!takesAnything) found(walk, {kind: 'type', severity: 'warning', spot, shape});
  return true;
}

/** In a map with sample entries any key is fine, but for a near slip of one of those. */
export function isSlipOfSample({declared, value}: Spot, name: string): boolean {
  const shapes = [...formsOf(declared), declared];
  const samples = shapes.flatMap(({rules}) => fileFactsOf(rules)?.samples ?? []);
  const typed = new Name(name);
  // Where the sample key is set too, the other is an entry of its own.
  const isMeant = (sample: string): boolean =>
    !hasKey(value as Group, sample) && isNearSlip(spellingLikeness(typed, new Name(sample)));
  return samples.slice(0, MOST_SAMPLES).some(isMeant);
}
