import {hasTypeOf, type Settings, shapesAt, shapesInside} from '../../core/shape';
import {areNested, attempt, idOf, valueAt} from '../../core/support';
import {
  type Finding,
  type Grade,
  isDeprecation,
  type Reviewer,
  rootSpot,
  severityOf,
  spotInside,
  typedPathOfFinding,
} from '../../core/walk';
import {fileFactsOf} from '../text/file-facts';
import type {Misreading, Note} from '../text/source';

/** Adds to a walk what its source has noted: the faults of its layers, and values that were misread. */
export function reviewerOf(notes: Array<Note>, config: unknown, settings: Settings): Reviewer {
  const findingOf = (note: Note): Finding<Grade> => {
    const value = note.kind === 'misread' ? note.read : undefined;
    const spot = note.path.reduce(
      (parent, key) => spotInside(parent, key, value, shapesInside(parent.declared, key)[0]),
      rootSpot(settings, config),
    );
    // A .env file has other programs' variables too. Where layers have read it, they have seen to that.
    const name = note.kind === 'misread' && !note.origin ? note.variable : undefined;
    const isForeign = name !== undefined && shapesInside(settings.root, name).length === 0;
    const severity = isForeign ? 'warning' : note.severity;
    const isFatal = ['unreadableFile', 'secretFile', 'tooMany'].includes(note.kind);
    return {kind: 'note', note, severity, spot, isFatal};
  };

  const lost = notes.filter(({isLost}) => isLost);
  const misread = new Set(notes.flatMap(({kind, path}) => (kind === 'misread' ? idOf(path) : [])));
  const grave = new Set(
    notes.flatMap(({severity, path}) =>
      severityOf(severity, settings) === 'error' ? idOf(path) : [],
    ),
  );
  // A mere warning must not take the place of an error.
  const isHarmless = ({severity, kind}: Finding): boolean =>
    severity === 'warning' && kind !== 'unknown';
  const told = new Set<string>();
  const lets = (finding: Finding): boolean => {
    const path = typedPathOfFinding(finding);
    if (finding.kind === 'missing' && lost.some(note => areNested(path, note.path))) return false;
    // The note says more.
    if (finding.kind === 'suspect' && misread.has(idOf(path))) return false;
    if (!isDeprecation(finding) && !(isHarmless(finding) && grave.has(idOf(path))))
      told.add(idOf(path));
    return true;
  };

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
  return {
    before: () => notes.filter(({kind}) => kind !== 'misread').map(findingOf),
    lets,
    after: () => notes.filter(note => note.kind === 'misread' && counts(note)).map(findingOf),
  };
}
