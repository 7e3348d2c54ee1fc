import {piecesOfBroken} from '../../secrets/broken';
import {MASK, masked, secretsInValue} from '../../secrets/looks';
import {Secrets} from '../../secrets/secrecy';
import type {Settings} from '../../shape/settings';
import type {Issue} from '../../support/issue';
import {cached} from '../../support/objects';
import type {Explanation, FormatName} from '../../support/source';
import {adviceText} from '../explanations';
import {Excerpts} from '../places/excerpts';
import {asHeadline, createIssue, saying} from '../printable';
import {bold, cut, escapeControls, plain, safeText} from '../text';

interface FileFault {
  file: string;
  /** The file that is at fault, if it is one that `file` imports. */
  imported?: string;
  kind: 'unreadable' | 'syntax' | 'limit';
  message: string;
  offset?: number;
  text: string;
  format: FormatName | undefined;
  thrown?: string;
}

/** Past this many of one cause, the rest are counted. */
const MOST_REPEATS = 3;

/** The issues of a file that gives no config. `settings` tell which options are secret. */
export function describeFault(
  {file, imported, kind, message, offset, text, format, thrown}: FileFault,
  explained: Array<Explanation>,
  settings: Settings | undefined,
): Array<Issue> {
  const range = {start: offset ?? -1, end: (offset ?? -1) + 1};
  const mistakes = explained.length > 0 ? explained : [{cause: message.replace(/\.$/, ''), range}];
  const showsText = offset !== undefined || kind === 'syntax';
  const excerpts = new Excerpts(
    text,
    showsText ? piecesOfBroken(format, text, new Secrets(settings)) : [],
  );
  const edits = mistakes.flatMap(mistake => mistake.edits ?? []);
  const because = imported
    ? [', because of ', bold(`"${safeText(imported)}"`), ', which it imports']
    : [];
  const lead = ['The file ', bold(`"${safeText(file)}"`), ' could not be read', ...because, '.'];
  // A fault at the very end belongs after the last thing typed, not on a blank line below it.
  const end = text.trimEnd().length;

  return withoutRepeats(mistakes, excerpts).map(({mistake, more}) => {
    const start = Math.min(mistake.range.start, end);
    const own = excerpts.showing([
      ...excerpts.valueNear({...mistake.range, start}),
      ...(mistake.edits ?? []),
    ]);
    const cause = cut(
      escapeControls(
        thrown ? mistake.cause.replace(thrown, () => scrubbed(thrown, own)) : mistake.cause,
      ),
    );
    const notes = [
      ...(more > 0 ? [`The same goes for ${more} more lines.`] : []),
      adviceText(
        mistake,
        own,
        edits.filter(one => !mistake.edits?.includes(one)),
      ) ?? [],
    ].flat();
    const wording = saying(kind === 'limit' ? 'limit' : 'value', [
      ...lead,
      ...[`${cause}.`, ...notes].map(line => `\n  ${line}`),
    ]);
    const brief = {headline: asHeadline(cause), notes: imported ? [plain(lead), ...notes] : notes};
    const place =
      start < 0 ? {location: {file}} : own.place(imported ?? file, {start, end: mistake.range.end});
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

/** An error may quote what it stumbled on, as `abc is not defined` does. */
function scrubbed(thrown: string, excerpts: Excerpts): string {
  const words = new Set(excerpts.secrets().flatMap(secret => secret.match(/\w+/g) ?? []));
  return masked(thrown, secretsInValue(thrown)).replace(/\w+/g, word =>
    words.has(word) ? MASK : word,
  );
}
