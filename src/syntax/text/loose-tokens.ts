// Names, values and comments in a text that does not parse, so that a frame can hide the values.
// Only what is plainly a name counts as one: any doubt makes it a value, which is hidden.
//
// The parts below are sources of patterns. Most repeats have a bound, since a line may be megabytes long.

const {raw} = String;

function either(...parts: Array<string>): string {
  return `(?:${parts.join('|')})`;
}

/** Each match has the group `name`, or `comment` with what follows its mark, or else is a value. */
function tokenPattern(parts: {name: string; commentMark: string; value: string}): RegExp {
  const {name, commentMark, value} = parts;
  // The test for a blank comes first, since it spares most characters the lookbehinds.
  const token = either(`(?<name>${name})`, `${commentMark} *(?<comment>.*)`, value);
  return new RegExp(raw`(?=\S)${token}`, 'gm');
}

const MARGIN = raw`[ \t]{0,200}`;
/** `"db host"`, also in curly quotes. */
const QUOTED_NAME = raw`["'“‘][^"'“”‘’\n]{1,100}["'”’]`;
/** `db.host`, `@scope/name` or `größe` */
const BARE_NAME = raw`[\w$@.\u00a1-\uffff][\w$@./\u00a1-\uffff-]{0,100}`;
/** Looks ahead for the `:` or `=` after a name. That of `https://` is none, nor is the end of `YWI==`. */
const BEFORE_VALUE = raw`(?=[ \t]{0,40}(?:[:：](?!\/\/)|=(?!=|$)))`;
/** `"a \" b"`. One that is not closed ends with its line. */
const DOUBLE_QUOTED = raw`"(?:[^"\\\n]|\\.){0,9999}"?`;

// In brackets: JSON, TOML and JavaScript.

/** `"a":` anywhere, and `a:` at the start of a line or after `{` or `,`. */
const NAME_IN_BRACKETS =
  either(QUOTED_NAME, raw`(?<=(?:^|[{,])${MARGIN})${BARE_NAME}`) + BEFORE_VALUE;
/** `//`, and a `#` that has a space after it or starts its line. That of `#fff` is none. */
const COMMENT_IN_BRACKETS = either(raw`\/\/+`, '#+(?= )', `(?<=^${MARGIN})#+`);
const END_OF_TEXT = '(?![^])';
const VALUE_IN_BRACKETS = either(
  // Over several lines: TOML's two long strings, a template, and a block comment.
  `"""[^]*?(?:"""|${END_OF_TEXT})`,
  `'''[^]*?(?:'''|${END_OF_TEXT})`,
  '`[^`]*`',
  raw`\/\*[^]*?(?:\*\/|${END_OF_TEXT})`,
  DOUBLE_QUOTED,
  raw`'[^'\n]*'?`,
  // `two words`, up to a quote, a comma, a bracket, a comment or the blanks that end the line.
  raw`[^"'[\]{},:=;](?:(?![ \t]{1,9}(?:#|\/\/|$))[^\n"'[\]{},]){0,9999}`,
);

/** @param moreNames The source of a pattern for what else the format takes for a name. */
export function looseTokensInBrackets(text: string, moreNames?: string): Iterable<RegExpExecArray> {
  const name = moreNames ? either(NAME_IN_BRACKETS, moreNames) : NAME_IN_BRACKETS;
  return text.matchAll(
    tokenPattern({name, commentMark: COMMENT_IN_BRACKETS, value: VALUE_IN_BRACKETS}),
  );
}

// By line: YAML and .env.

const NAME_ON_LINE = either(
  // `a:`, `A=`, YAML's `<<:`, or the `A` of `export A=`.
  `(?<=^${MARGIN}(?:export )?)${either(QUOTED_NAME, BARE_NAME, '<<')}${BEFORE_VALUE}`,
  // That `export` itself, which is no value to hide.
  raw`^export(?= \w+=)`,
  // The `a` of `- a: 1`.
  `(?<=^${MARGIN}(?:- {1,9}){1,9})${either(QUOTED_NAME, BARE_NAME)}(?=:(?: |$))`,
);
/** A list's dash, `---`, the `:` or `=` after a name, or a line's last brackets. */
const PUNCTUATION = either('- ', '-$', '---$', raw`[:=](?<=\S.| =)`, raw`[[\]{}]{1,9},?$`);
/** `a "b # c" d`, up to the ` #` outside quotes that starts a comment. */
const REST_OF_LINE = `${either(DOUBLE_QUOTED, raw`'[^'\n]{0,9999}'`, raw`(?![ \t]{1,9}(?:#|$)).`)}{1,9999}`;

/** For a format in which a value is all the rest of its line, unless it is in brackets. */
export function* looseTokensByLine(text: string): Iterable<RegExpExecArray> {
  const value = `(?!${PUNCTUATION})${REST_OF_LINE}`;
  const pattern = tokenPattern({name: NAME_ON_LINE, commentMark: raw`(?<!\S)#+`, value});
  for (const match of text.matchAll(pattern)) {
    if (!/^[[{]/.test(match[0])) yield match;
    else
      for (const inner of looseTokensInBrackets(match[0]))
        yield Object.assign(inner, {index: match.index + inner.index});
  }
}
