import {maskedName} from '../secrets/plain';
import {LIMITS} from '../support/limits';
import {attempt, type Key, type Path} from '../support/objects';

/** A run of text and its emphasis. */
export type Span = string | {style: 'bold' | 'expected' | 'received'; text: string};

/** A part of a sentence. The compact layout has just given the place, so it says some parts more briefly. */
export type Part = Span | {full: Span; brief: string};

function isSpan(part: Part): part is Span {
  return typeof part === 'string' || !('brief' in part);
}

export function spansOf(parts: Array<Part>): Array<Span> {
  return parts.map(part => (isSpan(part) ? part : part.full));
}

export function briefText(parts: Array<Part>): string {
  return plain(parts.map(part => (isSpan(part) ? part : part.brief)));
}

/** The parts of a sentence, written as it reads: phrase`${about} must be ${bold(type)}.` */
export function phrase<Inserts extends Array<Part | Array<Part>>>(
  texts: TemplateStringsArray,
  ...inserts: Inserts
): Array<string | FlatArray<Inserts, 1>> {
  return texts.flatMap((text, index) => [text, inserts[index]].flat()).filter(Boolean) as never;
}

/** The same for a sentence on a line of its own, below the first. */
export function remark(
  texts: TemplateStringsArray,
  ...inserts: Array<Span | Array<Span>>
): Array<Span> {
  return ['\n  ', ...phrase(texts, ...inserts)];
}

/** A remark for each line of a text that the host wrote. */
export function remarksOf(text: string): Array<Array<Span>> {
  return text === ''
    ? []
    : indent(text)
        .split('\n')
        .map(line => [`\n${line}`]);
}

/** The word before a name, as in `Option "port"`. */
export function noun(word: string): Part {
  return {full: `${word} `, brief: ''};
}

/** Control characters, line separators, and the marks that reorder text on screen. */
// eslint-disable-next-line no-control-regex -- they are what it looks for
const CONTROLS = /[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
const SHORT_ESCAPES: Record<string, string> = {'\n': '\\n', '\r': '\\r', '\t': '\\t'};

export function escapeControls(text: string): string {
  return text.replace(
    CONTROLS,
    control =>
      SHORT_ESCAPES[control] ?? `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** GitHub's runner obeys a line that starts with `::`, and one with `##[` anywhere. */
// eslint-disable-next-line no-control-regex -- a colour may come first
const RUNNER_COMMAND = /(?=::)(?<=^(?:[^\S\n]|\u001b\[[\d;]*m)*):|(?<=##)\[/gm;

/** For text that may be printed in a CI log. The escapes are valid inside a JSON string too. */
export function withoutCommands(text: string): string {
  const hasAny = text.includes('::') || text.includes('##[');
  return hasAny
    ? text.replace(RUNNER_COMMAND, mark => (mark === ':' ? '\\u003a' : '\\u005b'))
    : text;
}

export const CUT_NOTE = '… (cut: too long to show)';

export function cut(text: string): string {
  if (text.length <= LIMITS.printedCharacters) return text;
  // Half a surrogate pair would be invalid text.
  return text.slice(0, LIMITS.printedCharacters).replace(/[\ud800-\udbff]$/, '') + CUT_NOTE;
}

/** A little more than will be shown. */
function head(text: string): string {
  return text.slice(0, LIMITS.printedCharacters * 2);
}

/** Text from a user, made fit for one line of a terminal. */
export function safeText(text: string): string {
  return cut(escapeControls(head(text)));
}

/** The same for text whose lines and tabs are meant, such as a function's source. */
export function safeLines(text: string): string {
  const lines = head(text).replaceAll('\r\n', '\n');
  return cut(lines.replace(/[^\n\t]+/g, escapeControls));
}

/** A key as an issue may hold it. */
export function storedKey(key: Key): Key {
  return typeof key === 'string' ? cut(maskedName(key)) : key;
}

/** A name that is no path, such as a flag's. */
export function quotedName(name: string): string {
  return `"${safeText(maskedName(name))}"`;
}

/** `"projects[2].name"` or `"paths['a.b']"`, with its quotes. */
export function quotedPath(path: Path): string {
  const steps = path.map((key, index) => {
    if (typeof key === 'number') return `[${key}]`;
    const name = head(maskedName(key));
    return name.includes('.') ? `['${name}']` : index === 0 ? name : `.${name}`;
  });
  return `"${safeText(steps.join(''))}"`;
}

/** What a sentence about a path starts with. */
export function subject(path: Path): Array<Part> {
  return path.length > 0 ? [noun('Option'), boldPath(path)] : ['The config'];
}

/** `a, b or c` */
export function joinWords(words: Array<string>, conjunction: 'and' | 'or'): string {
  return words.length > 1
    ? `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`
    : words.join('');
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}

export function bold(text: string): Span {
  return {style: 'bold', text};
}

export function boldPath(path: Path): Span {
  return bold(quotedPath(path));
}

export function boldName(name: string): Span {
  return bold(quotedName(name));
}

export function boldText(typed: string): Span {
  return bold(safeText(typed));
}

export function withoutColour(text: string): string {
  // eslint-disable-next-line no-control-regex -- it is what starts a colour
  return text.replace(/\u001b\[[\d;]*m/g, '');
}

/** One line with no colour, for `issue.message`. */
export function plain(parts: Array<Part>): string {
  return oneLine(
    spansOf(parts)
      .map(span => (typeof span === 'string' ? span : span.text))
      .join(''),
  );
}

/** A host's own message may be coloured, and run over several lines. */
export function oneLine(text: string): string {
  const lines = withoutColour(text)
    .split('\n')
    .map(line => line.trim());
  return escapeControls(lines.filter(Boolean).join(' '));
}

/** A remark that the classic layout keeps on the first line. */
export function didYouMean(quoted: string, ...more: Array<Span>): Array<Span> {
  return [' Did you mean ', bold(quoted), ...more, '?'];
}

export function messageOf(thrown: unknown): string {
  return attempt(
    () => String((thrown as Error | undefined)?.message ?? thrown),
    'an unknown error',
  );
}

/** `Option "port" with value 80`. Where the name is briefly "it", that is `its value 80`. */
export function withValue(about: Array<Part>, printed: string): Array<Part> {
  const name = about.at(-1) as Part;
  const lead =
    !isSpan(name) && name.brief === 'it'
      ? [...about.slice(0, -1), {...name, brief: 'its'}, {full: ' with', brief: ''}]
      : [...about, ' with'];
  return [...lead, ' value ', bold(printed)];
}
