// What is another program's to read: embedded code, the placeholders of a template, and YAML's tags.
import type {Edit} from '../text/edits';
import type {Safety} from '../text/explanation';
import {editsOf, lineAt} from '../text/lines';

/** `<%= ruby %>` or `{% jinja %}` */
export const EMBEDDED_CODE = /<%.*?(?:%>|$)|\{%.*?(?:%\}|$)/g;
/** `!!python/name:a.b`, or `!name` with a value after it. */
const TAG = /(?<=(?:^|[:,-] |[[{,])\s*)(?:!![^\s,\]}]+|![\w:./-]+(?= +[^\s#,\]}]))/g;
/** Quoting one is right for Ansible, which reads the file first, and wrong for Helm, which fills it in first. */
const IN_DOUBLE_BRACES = /(?<!\$)\{\{(?:(?!\{\{).)*?\}\}/g;
/** How far around an edit these are looked for. */
const REACH = 500;

/** `'"a"`: a text that is in quotes already, after one more quote, which may be a stray one. */
const QUOTED_TWICE = /(?:'"[^"\n]*"|"'[^'\n]*')$/;

export function leastSafe(...safeties: Array<Safety>): Safety {
  return (['none', 'guess'] as const).find(safety => safeties.includes(safety)) ?? 'sure';
}

/** The most that edits can be trusted, by what they touch. */
export function safetyOfPlace(text: string, edits: Array<Edit>): Safety {
  const touches = (pattern: RegExp): boolean =>
    edits.some(({start, end}) => {
      const from = Math.max(start - REACH, 0);
      const lines = text.slice(from, end + REACH);
      if (!/[%!]|\{\{/.test(lines)) return false;
      const around = {start: lineAt(lines, start - from).start, end: lineAt(lines, end - from).end};
      return editsOf(lines, around, pattern, '').some(
        one => from + one.start < end && from + one.end > start,
      );
    });

  if (touches(EMBEDDED_CODE) || touches(TAG)) return 'none';
  const closesStray = ({start, text: added}: Edit): boolean =>
    /^["']$/.test(added) && QUOTED_TWICE.test(text.slice(Math.max(start - REACH, 0), start));
  return touches(IN_DOUBLE_BRACES) || edits.some(closesStray) ? 'guess' : 'sure';
}
