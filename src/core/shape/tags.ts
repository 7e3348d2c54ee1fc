import type {Key, Path} from '../support/objects';
import {formsOf} from './forms';
import {shapesInside} from './navigate';
import type {Shape} from './shape';

/** The values that a group or a tuple allows at a key, if that is a choice of just those. */
export function choicesAt(shape: Shape, key: Key | undefined): Array<unknown> | undefined {
  if (key === undefined || (shape.kind !== 'tuple' && shape.kind !== 'group')) return undefined;
  const [inner] = shapesInside(shape, key);
  return inner?.kind === 'choice' && !inner.rules.open ? inner.values : undefined;
}

/** The `oneOf` that tells these alternatives apart: an option that groups share, or a tuple's first element. */
export function tagAmong(alternatives: Array<Shape>): Key | undefined {
  const forms = alternatives.flatMap(formsOf);
  if (forms.length < 2) return undefined;
  const keys = forms.flatMap((form): Path =>
    form.kind === 'group' ? Object.keys(form.named) : [0],
  );
  let best: {key: Key; kinds: number} | undefined;
  for (const key of new Set(keys)) {
    const choices = forms.flatMap(form =>
      shapesInside(form, key).length > 0 ? [choicesAt(form, key)] : [],
    );
    const kinds = new Set(choices.map(values => values?.map(String).sort().join())).size;
    if (kinds > (best?.kinds ?? 1)) best = {key, kinds};
  }
  return best?.key;
}
