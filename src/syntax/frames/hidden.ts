import {isPlain} from '../../core/secrets';
import type {Path} from '../../core/support';
import {notesIn, type Source} from '../text/source';

/**
 * The options of a source that are not shown whatever the example says. A misread value is judged as it
 * was typed: what a `#` leaves of `postgres://app:2024#plum@db` would pass for plain.
 */
export function hiddenIn(source: Source | undefined): Array<Path> {
  const misread = notesIn(source).flatMap(note => {
    const typed = note.kind === 'misread' && note.explanation.value;
    return typeof typed === 'string' && !isPlain(typed) ? [note.path] : [];
  });
  return [...(source?.['~secrets'] ?? []), ...misread];
}
