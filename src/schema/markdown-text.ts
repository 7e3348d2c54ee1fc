import {escapeControls, withoutColour} from '../core/issues';
import {groupBy} from '../core/support';

// Text that stays text on a Markdown page.

export function code(text: string): string {
  const line = escapeControls(text);
  const ticks = '`'.repeat(Math.max(0, ...(line.match(/`+/g) ?? []).map(({length}) => length)) + 1);
  return /^[` ]|[` ]$/.test(line) ? `${ticks} ${line} ${ticks}` : ticks + line + ticks;
}

/** A plain code span, which is the group, or a character that Markdown or HTML would act on. */
const SPAN_OR_MARKUP =
  /(?<![`\\])(`[^`<>|\\]+`)(?!`)|[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])|[<>]|&(?=#?\w+;)/gi;

function escaped(line: string): string {
  return escapeControls(line.trim())
    .replace(SPAN_OR_MARKUP, (match, span: string | undefined) =>
      span ? match : ({'<': '&lt;', '>': '&gt;', '&': '&amp;'}[match] ?? `\\${match}`),
    )
    .replace(/^[#+=:-]|[.)](?<=^\d+.)/, '\\$&');
}

/** Its paragraphs and line breaks are kept, and so is a plain code span. Nothing else is markup. */
export function paragraphs(text: string): string {
  const linesOf = (paragraph: string): Array<string> => paragraph.trim().split(/\r\n?|\n/);
  const all = withoutColour(text)
    .trim()
    .split(/\n\s*\n/);
  return all.map(paragraph => linesOf(paragraph).map(escaped).join('  \n')).join('\n\n');
}

/** The anchor that GitHub gives each heading, in the order of the page. */
export function anchorsOf(headings: Array<string>): Map<string, string> {
  const anchors = new Map<string, string>();
  for (const [slug, same] of groupBy(headings, slugOf))
    same.forEach((heading, count) => anchors.set(heading, count > 0 ? `${slug}-${count}` : slug));
  return anchors;
}

function slugOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}_ -]/gu, '')
    .replaceAll(' ', '-');
}
