import type {Shape} from '../../shape/shape';
import {isObject} from '../../support/objects';
import type {Finding} from '../../walk/finding';
import type {Spot} from '../../walk/spot';
import type {Wording} from '../printable';
import {escapeControls, type Part, phrase, remarksOf, safeLines, withValue} from '../text';
import {printValue} from '../value';
import type {Context} from './context';
import {exampleNote} from './example';

/** A longer description is for the documentation, and would bury the issue. */
const LONGEST_DESCRIPTION = 200;

/** Adds the option's description and, given a shape, what right looks like. */
export function guided(wording: Wording, spot: Spot, context: Context, shape?: Shape): Wording {
  const description = shortened(spot.declared.rules.description ?? shape?.rules.description ?? '');
  const fallback = shape && exampleNote(spot, shape, context);
  return {...wording, description: description || undefined, fallback};
}

/** The start of a sentence that the host's own words complete. */
export function notValid({value}: Spot, {about, secrecy}: Context): Array<Part> {
  const isShort = value !== undefined && !isObject(value) && typeof value !== 'function';
  return phrase`${isShort ? withValue(about, printValue(value, secrecy)) : about} is not valid`;
}

/** Puts the rule `message` in place of our sentence on what an option takes. */
export function withOwnMessage(wording: Wording, finding: Finding, context: Context): Wording {
  const {kind, spot, severity} = finding;
  const isOwn = 'shape' in finding && (kind !== 'test' || finding.tested === spot);
  const message = spot.declared.rules.message ?? (isOwn ? finding.shape.rules.message : undefined);
  const isRefused = (severity === 'error' || context.settings.onlyWarns) && !('meant' in finding);
  if (!message || !isRefused || !(isOwn || kind === 'null' || kind === 'suspect')) return wording;
  // A hint that went on our first line now follows the host's.
  const hints = wording.remarks.map(([lead, ...rest]) =>
    typeof lead === 'string' ? [lead.replace(/^ /, '\n  '), ...rest] : [lead ?? '', ...rest],
  );
  const remarks = [...remarksOf(safeLines(message)), ...hints];
  return {...wording, sentence: [...notValid(spot, context), ':'], remarks, jest: undefined};
}

function shortened(description: string): string {
  const start = description.split('\n', 3).join('\n').slice(0, LONGEST_DESCRIPTION);
  const text =
    start.length < description.trimEnd().length ? `${start.replace(/\s+\S{0,30}$/, '')}…` : start;
  return text.replace(/[^\n]+/g, escapeControls);
}
