// The words for a variable or a flag that names no option.
import {
  bold,
  type Context,
  didYouMean,
  noun,
  otherAlternative,
  type Part,
  phrase,
  quotedPath,
  safeText,
  saying,
  type Span,
  type Wording,
} from '../../core/issues';
import {maskedName} from '../../core/secrets';
import {type Path, startsWith} from '../../core/support';
import type {Finding} from '../../core/walk';
import {fileMarkOf} from '../text/file-facts';
import {lineAt} from '../text/lines';
import type {Spelling} from '../text/source';
import {type FileSite, fileSiteOf} from './file-site';

/** A variable of a .env file that is checked as it is, or one for an option of another alternative. */
export function wordUnknownVariable(
  finding: Finding,
  spelling: Spelling,
  context: Context,
): Wording {
  const {hints, site, about} = context;
  const elsewhere = otherAlternative(finding.spot, site);
  if (elsewhere) return saying('unknown', [...about, ' has no effect.'], elsewhere);
  const [hint, ...others] = hints.for(finding);
  const path = others.length === 0 && hint?.steps === 0 ? hint.path : undefined;
  return {...unknownName(context, path && spelling.of(path)), suggestion: path};
}

/** The environment is full of secrets that no one marked, so this never has the value. */
export function unknownName(
  context: Context,
  meant: string | undefined,
  ...advice: Array<Array<Span>>
): Wording {
  const {about, settings} = context;
  const site = fileSiteOf(context);
  const {noun: kind, name} = site.spelling as Spelling;
  const more = [meant === undefined ? [] : didYouMean(safeText(meant)), ...advice];
  if (fileMarkOf(settings.root) && kind === 'Variable') return notInExample(about, ...more);
  // In the compact layout, the name of a flag or of a process's variable is the place.
  const text = safeText(maskedName(name));
  const named: Array<Part> = site.document
    ? [' ', bold(text)]
    : [noun(''), {full: bold(text), brief: ''}];
  return saying('unknown', phrase`Unknown ${kind.toLowerCase()}${named}.`, ...more);
}

/** An example file leaves things out, so this does not say that the name is a mistake. */
export function notInExample(about: Array<Part>, ...remarks: Array<Array<Span>>): Wording {
  const isMinor = remarks.flat().length === 0;
  return {...saying('unknown', phrase`${about} is not in the example.`, ...remarks), isMinor};
}

/** In TOML, a name that is meant for further out falls into the table whose line is above it. */
export function withTableAdvice(wording: Wording, {document, slot, at, path}: FileSite): Wording {
  const meant = wording.code === 'unknown' ? (wording.suggestion as Path | undefined) : undefined;
  const key = slot?.entry?.key;
  if (!meant || !key || document?.format.nesting !== 'tables') return wording;
  const home = meant.slice(0, -1);
  const startsLine =
    document.text.slice(lineAt(document.text, key.start).start, key.start).trim() === '';
  if (!startsLine || meant.length >= path.length || !startsWith(path, home)) return wording;
  const place =
    at.length + home.length === 0
      ? 'above the first [table] line'
      : `up, below the line of the table ${quotedPath([...at, ...home])}`;
  const edit = `In TOML, a name below a [table] line is in that table. Move it ${place}.`;
  return {...wording, edit};
}
