import {hasTypeOf} from '../condition';
import {fileFactsOf} from '../example/file-facts';
import {shapesAt, shapesInside} from '../shape/navigate';
import {areNested, attempt, idOf, valueAt} from '../support/objects';
import type {Misreading, Note} from '../support/source';
import {isDeprecation, typedPathOfFinding} from './finding';
import {rootSpot, spotInside} from './spot';
import {found, type Walk} from './state';

/** Walks, and adds what the source itself has noted: the faults of its layers, and values that were misread. */
export function withNotes<Result>(
  walk: Walk,
  config: unknown,
  notes: Array<Note>,
  walkAll: () => Result,
): Result {
  const {listener, settings} = walk;
  const report = (note: Note, value?: unknown): void => {
    const spot = note.path.reduce(
      (parent, key) =>
        spotInside(settings, parent, key, value, shapesInside(parent.declared, key)[0]),
      rootSpot(settings, config),
    );
    const severity =
      note.severity !== 'strict' ? note.severity : settings.strict ? 'error' : 'warning';
    found(walk, {...note, severity, spot});
  };
  for (const note of notes) if (note.kind !== 'misread') report(note);

  const lost = notes.filter(({isLost}) => isLost);
  const told = new Set<string>();
  walk.listener = finding => {
    const path = typedPathOfFinding(finding);
    if (finding.kind === 'missing' && lost.some(note => areNested(path, note.path))) return;
    if (!isDeprecation(finding)) told.add(idOf(path));
    listener?.(finding);
  };
  const result = walkAll();
  walk.listener = listener;

  const counts = ({path, origin, read, explanation}: Misreading): boolean => {
    // An issue at the same place has taken the explanation.
    if (path.some((_, index) => told.has(idOf(path.slice(0, index + 1))))) return false;
    const shapes = shapesAt(settings.root, path);
    if (explanation.needsText && !shapes.some(shape => hasTypeOf(shape, ''))) return false;
    const numbers = shapes.flatMap(({rules}) => fileFactsOf(rules)?.typedNumbers ?? []);
    if (numbers.some(([, typed]) => explanation.fineIfLike?.test(typed))) return false;
    // The host may have changed the config since it was read. A variable's text is not yet its value.
    return (
      path.length === 0 ||
      Boolean(origin?.spelling) ||
      attempt(() => Object.is(valueAt(config, path), read), false)
    );
  };
  for (const note of notes) if (note.kind === 'misread' && counts(note)) report(note, note.read);
  return result;
}
