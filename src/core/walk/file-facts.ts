// An example file was written to show, and leaves things out. So this claims only what it supports.
import {takesTypeOf} from '../condition';
import {type FileFacts, isFilledInLater} from '../example/file-facts';
import {formsOf} from '../shape/forms';
import type {Shape} from '../shape/shape';
import {slippedBoolean} from '../suggest/booleans';
import {readBoolean, readNumber} from '../support/values';
import {fileMarkAt, type Spot} from './spot';
import {found, type Walk} from './state';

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
