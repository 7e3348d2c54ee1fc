import type {FormatName} from '../support/source';

// Tells a commented-out option from a sentence that happens to have a colon or an equals sign.

const LABELS =
  /^(?:notes?|nb|todo|fixme|xxx|hack|see|ref|e\.g\.?|eg|i\.e\.?|ex|examples?|usage|warning|caution|important|hint|tip|defaults?|values|options|choices|docs?|documentation|optional|required|deprecated|since|yaml-language-server|vim|syntax)$/i;
const TYPE_NAMES =
  /^(?:str(?:ing)?|text|int(?:eger)?|num(?:ber)?|float|bool(?:ean)?|list|array|map|object|dict|duration)\b/i;
const SMALL_WORDS =
  /(?:^| )(?:the|an?|to|of|is|are|for|if|or|and|in|be|will|this|that|when|with|you|it|not)(?: |$)/i;

export function isSentence(value: string): boolean {
  const words = value.trim().split(/\s+/).length;
  return (
    (words > 2 && SMALL_WORDS.test(value)) || words > 7 || (words > 1 && /[a-z)]\.$/.test(value))
  );
}

const NAME = String.raw`"[^"]+"|'[^']+'|<[\w -]+>|[\w$@][\w$@./-]*`;
const STARTS: Record<FormatName, RegExp> = {
  YAML: new RegExp(`^(?:- +)?(${NAME}):(?: +(.*))?$`),
  TOML: new RegExp(`^((?:${NAME})(?:\\.(?:${NAME}))*) *= *(.+)$`),
  '.env': /^(?:export +)?([A-Za-z_][\w.]*)=(.*)$/,
  JSON: /^("[^"]+")\s*:\s*(.+)$/,
  JSON5: new RegExp(`^(${NAME})\\s*:\\s*(.+)$`),
  JavaScript: /(?!)/,
};

/** Whether a comment, without its mark, is written like an option. Prose may be too. */
export function isShapedLikeOption(format: FormatName, content: string): boolean {
  const line = content.trim().slice(0, 2000);
  return STARTS[format].test(line) || (format === 'TOML' && isHeader(line));
}

export function isHeader(line: string): boolean {
  return /^\[\[?(?:[\w-]+|"[^"]*")(?:\.(?:[\w-]+|"[^"]*"))*\]\]?\s*(?:#.*)?$/.test(line);
}

/** @param hasCapitals The file's own names start with a capital. */
export function readsAsOption(
  format: FormatName,
  content: string,
  hasCapitals: boolean,
  hasBlock: boolean,
): boolean {
  const line = content.trim().slice(0, 2000);
  if (format === 'TOML' && isHeader(line)) return true;
  const [, name, typed = ''] = STARTS[format].exec(line) ?? [];
  if (name === undefined) return false;
  const value = /^["'[{]/.test(typed) ? '' : typed.replace(/(?:^|\s)#.*/, '');
  if (format === '.env')
    return (
      !isSentence(value) && (!/[a-z]/.test(name) || (!/\s|\w\.$/.test(value) && !LABELS.test(name)))
    );
  // The other parsers refuse prose by themselves, unless a label has a bare value.
  if (format === 'JSON' || /^["']/.test(name)) return !isSentence(value);
  if (format === 'TOML') return !/^(?:defaults?|examples?)$/i.test(name);
  if (/^[A-Z]/.test(name) && !hasCapitals && !(/^[A-Z\d]+_\w+$/.test(name) || line.startsWith('-')))
    return false;
  if (LABELS.test(name)) return hasBlock && /^(?:defaults?|options|values|docs?)$/.test(name);
  return !isSentence(value) && !(/^type$/i.test(name) && TYPE_NAMES.test(value));
}

/** A line of the kind that `toSampleFile` adds below a description. */
export const FACTS =
  /^\((?:required|default:|one of|secret|at least|at most|from -?\d|matches|with )[^]*\)$/;

/** The comments at the top of a file may be about all of it. */
export function isAboutFile(text: string): boolean {
  return /\b(?:example|sample|template|copy|rename|this file|configuration (?:file|for)|config (?:file|for)|environment variables|copyright|licen[cs]e)\b/i.test(
    text,
  );
}
