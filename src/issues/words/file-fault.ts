import type {Issue} from '../../support/issue';
import {cached} from '../../support/objects';
import type {Explanation} from '../../support/source';
import type {Settings} from '../../walk/settings';
import {adviceText} from '../explanations';
import {Excerpts} from '../places/excerpts';
import {asHeadline, createIssue, saying} from '../printable';
import {brokenRanges} from '../secrets/broken';
import {MASK} from '../secrets/names';
import {envRanges} from '../secrets/ranges';
import {Secrets} from '../secrets/secrecy';
import {bold, plain, safeText} from '../text';

interface FileFault {
  file: string;
  /** The file that is at fault, if it is one that `file` imports. */
  imported?: string;
  kind: 'unreadable' | 'syntax' | 'limit';
  message: string;
  offset?: number;
  text: string;
  isEnv?: boolean;
}

/** Past this many of one cause, the rest are counted. */
const MOST_REPEATS = 3;

/** The issues of a file that gives no config. `settings` tell which options are secret. */
export function describeFault(
  {file, imported, kind, message, offset, text, isEnv}: FileFault,
  explained: Array<Explanation>,
  settings: Settings | undefined,
): Array<Issue> {
  const range = {start: offset ?? -1, end: (offset ?? -1) + 1};
  const mistakes = explained.length > 0 ? explained : [{cause: message.replace(/\.$/, ''), range}];
  const showsText = offset !== undefined || kind === 'syntax';
  const masks = !showsText
    ? []
    : isEnv
      ? envRanges(text, [])
      : brokenRanges(text, new Secrets(settings));
  const hidden = new Set(masks.flatMap(({start, end}) => text.slice(start, end).split(/\W+/)));
  const excerpts = new Excerpts(text, masks);
  const edits = mistakes.flatMap(mistake => mistake.edits ?? []);
  const because = imported
    ? [', because of ', bold(`"${safeText(imported)}"`), ', which it imports']
    : [];
  const lead = ['The file ', bold(`"${safeText(file)}"`), ' could not be read', ...because, '.'];
  // A fault at the very end belongs after the last thing typed, not on a blank line below it.
  const end = text.trimEnd().length;

  return withoutRepeats(mistakes, excerpts).map(({mistake, more}) => {
    const cause = safeText(withoutQuotes(mistake.cause, hidden));
    const notes = [
      ...(more > 0 ? [`The same goes for ${more} more lines.`] : []),
      adviceText(
        mistake,
        excerpts,
        edits.filter(one => !mistake.edits?.includes(one)),
      ) ?? [],
    ].flat();
    const wording = saying(kind === 'limit' ? 'limit' : 'value', [
      ...lead,
      ...[`${cause}.`, ...notes].map(line => `\n  ${line}`),
    ]);
    const brief = {headline: asHeadline(cause), notes: imported ? [plain(lead), ...notes] : notes};
    const start = Math.min(mistake.range.start, end);
    const place =
      start < 0
        ? {location: {file}}
        : excerpts.place(imported ?? file, {start, end: mistake.range.end});
    return createIssue({...wording, brief}, 'error', [], place);
  });
}

/** One issue for a cause on a line, and one for a habit that runs through the file. */
function withoutRepeats(
  mistakes: Array<Explanation>,
  excerpts: Excerpts,
): Array<{mistake: Explanation; more: number}> {
  const byCause = new Map<string, Map<number, Explanation>>();
  for (const mistake of mistakes) {
    const lines = cached(byCause, mistake.cause, () => new Map<number, Explanation>());
    cached(lines, excerpts.positionOf(mistake.range.start).line, () => mistake);
  }
  return [...byCause.values()]
    .flatMap(lines => {
      const all = [...lines.values()].map(mistake => ({mistake, more: 0}));
      return all.length > MOST_REPEATS
        ? all.slice(0, 1).map(first => ({...first, more: all.length - 1}))
        : all;
    })
    .sort((a, b) => a.mistake.range.start - b.mistake.range.start);
}

/** Parsers quote the text that they stumble on. */
function withoutQuotes(message: string, words: Set<string>): string {
  return words.size === 0
    ? message
    : message.replace(/\w+/g, (word, index: number) => {
        const isQuoted = /["'`!*&]|: $/.test(message.slice(Math.max(0, index - 2), index));
        return words.has(word) && (isQuoted || word.length > 5) ? MASK : word;
      });
}
