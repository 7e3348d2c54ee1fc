import {
  formsOf,
  isAllowed,
  isFreeForm,
  type Settings,
  type Shape,
  shapesAt,
  shapesInside,
  typesOf,
} from '../core/shape';
import {isFirm, suggest} from '../core/suggest';
import {hasKey, hasOwn, type Path, startsWith} from '../core/support';
import type {Example, Judgement} from '../syntax/mistakes/evidence';

/** The example of a call, as evidence on how a broken file was meant. */
export function evidenceOf(settings: Settings, at: Path): Example {
  const inConfig = (path: Path): Path => (startsWith(path, at) ? path.slice(at.length) : []);
  return {
    judge: path => judgementOn(settings, inConfig(path)),
    typesAt(path) {
      const shapes = shapesAt(settings.root, inConfig(path));
      return shapes.some(({kind}) => kind === 'any') ? [] : typesOf(shapes);
    },
  };
}

function judgementOn(settings: Settings, path: Path): Judgement {
  let forms = formsOf(settings.root);
  for (const [index, key] of path.entries()) {
    const isLast = index === path.length - 1;
    const groups = forms.filter(form => form.kind === 'group');
    if (isLast && groups.some(({named}) => hasOwn(named, key))) return 'confirms';
    const saysNothing = (form: Shape): boolean =>
      !form.isEntered ||
      form.sample === null ||
      isFreeForm(form) ||
      (form.kind === 'value' && form.type === 'array');
    if (forms.some(saysNothing) || groups.some(group => group.unchecked().includes(String(key))))
      return undefined;

    forms = forms.flatMap(form => shapesInside(form, key)).flatMap(formsOf);
    if (forms.length > 0) continue;
    // A name that is mistyped, old or allowed is an issue of its own, and so is a group that is unknown.
    if (typeof key === 'number' || groups.length === 0) return 'refutes';
    const names = groups
      .flatMap(({named}) => Object.keys(named))
      .map(name => [name, name] as const);
    const isKnown = isAllowed(settings, key) || hasKey(settings.deprecations ?? {}, key);
    return !isLast || isKnown || suggest(key, names, isFirm) ? undefined : 'refutes';
  }
  return undefined;
}
