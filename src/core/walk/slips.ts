import {deprecationKey} from '../shape/deprecations';
import {shapesAt} from '../shape/navigate';
import {isAllowed, type Settings} from '../shape/settings';
import type {ShapeOf} from '../shape/shape';
import type * as NearSlip from '../suggest/near-slip';
import {LIMITS} from '../support/limits';
import {cached, type Path, valueAt} from '../support/objects';
import {pathOf, type Spot, typedPathOf} from './spot';
import type {Walk} from './state';

/** Few valid starts compare names: an `open` example does. So that code loads late. */
export function slippedFrom(typed: string, own: ReadonlyArray<string>): string | undefined {
  return (require('../suggest/near-slip') as typeof NearSlip).nearSlipOf(typed, own);
}

/** The same for a group's options or a choice's values, within one call's limit on comparisons. */
export function slipAmong({memory}: Walk, typed: string, own: object): string | undefined {
  if (memory.comparisons > LIMITS.nameComparisons) return undefined;
  const known = cached((memory.slips ??= new Map()), own, () => new Map());
  return cached(known, typed, () => {
    const names = Array.isArray(own) ? (own as Array<string>) : Object.keys(own);
    memory.comparisons += names.length;
    return slippedFrom(typed, names);
  });
}

export interface LayeredSource {
  /** Whether the same layer set two options. */
  readonly '~areTogether'?: (a: Path, b: Path) => boolean;
  /** A layer may overrule the call's `strict`. */
  readonly '~isStrictAt'?: (typedPath: Path) => boolean | undefined;
}

export function isStrictAt({options, strict}: Settings, spot: Spot): boolean {
  return (
    (options.source as LayeredSource | undefined)?.['~isStrictAt']?.(typedPathOf(spot)) ?? strict
  );
}

/**
 * The option that a name which a group lacks was surely meant for.
 *
 * @param otherwise Gives the way to it, if the name is no near slip of one of the group's own.
 */
export function meantFor(
  walk: Walk,
  spot: Spot,
  group: ShapeOf<'group'>,
  otherwise?: () => Path | undefined,
): Path | undefined {
  const {settings} = walk;
  const [name, parent] = [spot.key as string, spot.parent as Spot];
  if (isAllowed(settings, name)) return undefined;
  const slip = slipAmong(walk, name, group.named);
  const path = slip === undefined ? otherwise?.() : [slip];
  if (!path) return undefined;
  // Where the option is set beside it, the other name is one of its own.
  const areTogether = (settings.options.source as LayeredSource | undefined)?.['~areTogether'];
  const isSetToo =
    valueAt(parent.value, path) !== undefined &&
    (areTogether?.(pathOf(spot), [...pathOf(parent), ...path]) ?? true);
  const isOld =
    shapesAt(group, path).some(({rules}) => rules.deprecated !== undefined) ||
    deprecationKey(settings.deprecations, group, path[0] as string) !== undefined;
  return isSetToo || isOld ? undefined : path;
}
