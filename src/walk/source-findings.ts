import {hasTypeOf} from '../shape/forms';
import {shapesAt, shapesInside} from '../shape/navigate';
import type {Note} from '../support/layering';
import {attempt, type Path, startsWith, valueAt} from '../support/objects';
import type {Source} from '../support/source';
import {type Finding, isDeprecation, typedPathOfFinding} from './finding';
import {rootSpot, type Spot, spotInside} from './spot';
import {found, type Walk} from './state';

/** Walks, and adds what the source itself knows: the faults of its layers, and values that were misread. */
export function withSourceFindings<Result>(
  walk: Walk,
  config: unknown,
  source: Source,
  walkAll: () => Result,
): Result {
  const {listener, settings} = walk;
  const notes = source['~layers']?.notes ?? [];
  const spotAt = (path: Path, value: unknown): Spot =>
    path.reduce(
      (parent, key) =>
        spotInside(settings, parent, key, value, shapesInside(parent.declared, key)[0]),
      rootSpot(settings, config),
    );
  const severityOf = (isStrict: unknown): Finding['severity'] =>
    isStrict && settings.strict ? 'error' : 'warning';
  const severityOfNote = ({severity}: Note): Finding['severity'] =>
    severity === 'strict' ? severityOf(true) : severity;
  for (const note of notes)
    if (note.kind !== 'misread')
      found(walk, {
        kind: 'note',
        severity: severityOfNote(note),
        spot: spotAt(note.path, undefined),
        note,
      });

  const lost = notes.filter(({isLost}) => isLost);
  const told = new Set<string>();
  walk.listener = finding => {
    const path = typedPathOfFinding(finding);
    if (
      finding.kind === 'missing' &&
      lost.some(note => startsWith(path, note.path) || startsWith(note.path, path))
    )
      return;
    if (!isDeprecation(finding)) told.add(JSON.stringify(path));
    listener?.(finding);
  };
  const result = walkAll();
  walk.listener = listener;

  // An issue at the same place has taken the explanation.
  const isTold = (path: Path): boolean =>
    path.some((_, index) => told.has(JSON.stringify(path.slice(0, index + 1))));
  for (const note of notes) {
    if (note.kind !== 'misread' || isTold(note.path)) continue;
    const {misreading, origin} = note;
    found(walk, {
      kind: 'misread',
      severity: severityOfNote(note),
      spot: spotAt(note.path, undefined),
      misreading,
      origin,
    });
  }
  for (const misreading of source['~misreadings'] ?? []) {
    const {path, read, isWrong, needsText} = misreading;

    // The host may have changed the config since it was read.
    const isThere =
      path.length === 0 || attempt(() => Object.is(valueAt(config, path), read), false);
    if (
      isTold(path) ||
      !isThere ||
      (needsText && !shapesAt(settings.root, path).some(shape => hasTypeOf(shape, '')))
    )
      continue;
    found(walk, {
      kind: 'misread',
      severity: severityOf(isWrong),
      spot: spotAt(path, read),
      misreading,
    });
  }
  return result;
}
