import type {Range} from './ranges';

/** Text to put in place of a range. */
export interface Edit extends Range {
  text: string;
}

/** Edits must not overlap. Those at one offset keep their order. */
export function applyEdits(text: string, edits: ReadonlyArray<Edit>): string {
  let made = '';
  let offset = 0;
  for (const {start, end, text: inserted} of sortedEdits(edits)) {
    made += text.slice(offset, start) + inserted;
    offset = Math.max(offset, end);
  }
  return made + text.slice(offset);
}

export function sortedEdits(edits: ReadonlyArray<Edit>): Array<Edit> {
  return [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
}
