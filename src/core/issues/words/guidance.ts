import type {Shape} from '../../shape/shape';
import type {Spot} from '../../walk/spot';
import type {Wording} from '../printable';
import {escapeControls} from '../text';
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

function shortened(description: string): string {
  const start = description.split('\n', 3).join('\n').slice(0, LONGEST_DESCRIPTION);
  const text =
    start.length < description.trimEnd().length ? `${start.replace(/\s+\S{0,30}$/, '')}…` : start;
  return text.replace(/[^\n]+/g, escapeControls);
}
