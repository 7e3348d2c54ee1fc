import type {CommentedOption, Notation} from './notation';

// Tells a commented-out option from a sentence that happens to have a colon or an equals sign.

/** The words that head a remark, as in `Note: …`. */
export const LABELS =
  /^(?:notes?|nb|todo|fixme|xxx|hack|see|ref|e\.g\.?|eg|i\.e\.?|ex|examples?|usage|warning|caution|important|hint|tip|defaults?|values|options|choices|docs?|documentation|optional|required|deprecated|since|yaml-language-server|vim|syntax)$/i;
const TYPE_NAMES =
  /^(?:str(?:ing)?|text|int(?:eger)?|num(?:ber)?|float|bool(?:ean)?|list|array|map|object|dict|duration)\b/i;
const SMALL_WORDS =
  /(?:^| )(?:the|an?|to|of|is|are|for|if|or|and|in|be|will|this|that|when|with|you|it|not)(?: |$)/i;

/** The source of a pattern for a name: quoted, a `<placeholder>`, or bare. */
export const ANY_NAME_FORM = String.raw`"[^"]+"|'[^']+'|<[\w -]+>|[\w$@][\w$@./-]*`;

export function isSentence(value: string): boolean {
  const words = value.trim().split(/\s+/).length;
  return (
    (words > 2 && SMALL_WORDS.test(value)) || words > 7 || (words > 1 && /[a-z)]\.$/.test(value))
  );
}

/** The labels that are also common names of groups. */
const ALSO_GROUP_NAMES = /^(?:defaults?|options|values|docs?)$/;

/** For a format with a colon after its names, which is how people label a remark too. */
export function isProseWithColon(line: CommentedOption): boolean {
  const {name, value, isItem, hasBlock, hasCapitals} = line;
  if (/^["']/.test(name)) return isSentence(value);
  if (/^[A-Z]/.test(name) && !hasCapitals && !/^[A-Z\d]+_\w+$/.test(name) && !isItem) return true;
  if (LABELS.test(name)) return !(hasBlock && ALSO_GROUP_NAMES.test(name));
  return isSentence(value) || (/^type$/i.test(name) && TYPE_NAMES.test(value));
}

/** `[db]` or `[[db."a b"]]` */
const TABLE_HEADER = /^\[\[?(?:[\w-]+|"[^"]*")(?:\.(?:[\w-]+|"[^"]*"))*\]\]?\s*(?:#.*)?$/;

export function isHeader({nesting}: Notation, line: string): boolean {
  return nesting === 'tables' && TABLE_HEADER.test(line.trim());
}

/** Whether a comment, without its mark, is written like an option. Prose may be too. */
export function isShapedLikeOption(format: Notation, content: string): boolean {
  const line = content.trim().slice(0, 2000);
  return Boolean(format.optionLine?.test(line)) || isHeader(format, line);
}

export function readsAsOption(
  format: Notation,
  content: string,
  {hasCapitals = false, hasBlock = false} = {},
): boolean {
  const line = content.trim().slice(0, 2000);
  const [, name, typed = ''] = format.optionLine?.exec(line) ?? [];
  if (name === undefined) return isHeader(format, line);
  const value = /^["'[{]/.test(typed) ? '' : typed.replace(/(?:^|\s)#.*/, '');
  return !format.isProse?.({name, value, isItem: line.startsWith('-'), hasBlock, hasCapitals});
}

/** A line of the kind that `toSampleFile` adds below a description. */
export const FACTS =
  /^\((?:required|default:|one of|such as|secret|at least|at most|exactly \d|from -?\d|matches|with |variables:|flags:)[^]*\)$/;
