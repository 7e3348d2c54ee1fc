// Names, values and comments in a text that does not parse. Only what is plainly a name counts as one.

/** Each match is a `name`, a `comment` after its mark, or else a value. What matches none is punctuation. */
function tokens(name: string, mark: string, value: string): RegExp {
  return new RegExp(`(?=\\S)(?:(?<name>${name})|(?:${mark}) *(?<comment>.*)|${value})`, 'gm');
}

const QUOTED_NAME = String.raw`["'“‘][^"'“”‘’\n]{1,100}["'”’]`;
const BARE_NAME = String.raw`[\w$@.\u00a1-\uffff][\w$@./\u00a1-\uffff-]{0,100}`;
/** A string ends with its line at the latest. */
const STRING = String.raw`"(?:[^"\\\n]|\\.){0,9999}"?|'[^'\n]*'?`;
const LONG_STRING = String.raw`"""[^]*?(?:"""|(?![^]))|'''[^]*?(?:'''|(?![^]))|\x60[^\x60]*\x60|\/\*[^]*?(?:\*\/|(?![^]))`;
/** Up to a quote, a comma, a bracket or a comment. */
const BARE_VALUE = String.raw`[^"'[\]{},:=;](?:(?![ \t]{1,9}(?:#|\/\/|$))[^\n"'[\]{},]){0,9999}`;
/** A colon or an `=` after a name, but not that of `https://` or of base64. */
const ASSIGNS = String.raw`(?=[ \t]{0,40}(?:[:：](?!\/\/)|=(?!=|$)))`;

/** @param moreNames The source of a pattern for what else the format takes for a name. */
export function looseTokensInBrackets(text: string, moreNames = '(?!)'): Iterable<RegExpExecArray> {
  return text.matchAll(
    tokens(
      String.raw`(?:${QUOTED_NAME}|(?<=(?:^|[{,])[ \t]{0,200})${BARE_NAME})${ASSIGNS}|${moreNames}`,
      String.raw`\/\/+|#+(?= )|(?<=^[ \t]{0,200})#+`,
      `${LONG_STRING}|${STRING}|${BARE_VALUE}`,
    ),
  );
}

const FIRST_NAME = String.raw`(?<=^[ \t]{0,200}(?:export )?)(?:${QUOTED_NAME}|${BARE_NAME}|<<)${ASSIGNS}|^export(?= \w+=)`;
const NAME_AFTER_DASH = String.raw`(?<=^[ \t]{0,200}(?:- {1,9}){1,9})(?:${QUOTED_NAME}|${BARE_NAME})(?=:(?: |$))`;
/** Up to its comment, unless it is only a dash, the colon after a name, or brackets. */
const REST_OF_LINE = String.raw`(?!- |-$|---$|[:=](?<=\S.| =)|[[\]{}]{1,9},?$)(?:"(?:[^"\\\n]|\\.){0,9999}"?|'[^'\n]{0,9999}'|(?![ \t]{1,9}(?:#|$)).){1,9999}`;

/** For a format in which a value is all the rest of its line, unless it is in brackets. */
export function* looseTokensByLine(text: string): Iterable<RegExpExecArray> {
  for (const match of text.matchAll(
    tokens(`${FIRST_NAME}|${NAME_AFTER_DASH}`, String.raw`(?<!\S)#+`, REST_OF_LINE),
  )) {
    if (!/^[[{]/.test(match[0])) yield match;
    else
      for (const inner of looseTokensInBrackets(match[0]))
        yield Object.assign(inner, {index: match.index + inner.index});
  }
}
