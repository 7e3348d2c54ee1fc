/** A stretch of a text, as offsets. */
export interface Range {
  start: number;
  end: number;
}

export function mergeRanges(ranges: ReadonlyArray<Range>): Array<Range> {
  const merged: Array<Range> = [];
  for (const {start, end} of [...ranges].sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({start, end});
  }
  return merged;
}
