import type {Edit} from '../text/edits';
import {
  codeLine,
  codeLines,
  CONFLICT_MARKER,
  contentOfLine,
  edit,
  editsOf,
  type Line,
  lineAbove,
  lineAt,
  lineBelow,
  withoutComment,
} from '../text/lines';
import {
  type Mistake,
  type OnLine,
  type Refusal,
  replacing,
  type Scene,
  type Suspect,
  suspectsIn,
  type Table,
} from './mistake';
import {EMBEDDED_CODE} from './templates';

// What came along with a paste or a merge. It is the same in every format.

/** With nothing but blank lines above it, and with none below it. */
const FIRST_FENCE = /^ *(?:```|~~~)[\w-]* *\n(?<=(?<![^])\s*.*\n)/gm;
const LAST_FENCE = /^ *(?:```|~~~)\s*(?![^])/gm;
/** What a chat window shows above a block of code. */
const BLOCK_LABEL = /^(?:jsonc?|json5|ya?ml|toml)\n(?:Copy(?: code)?\n)?/i;
const FENCE = 'A Markdown code fence was pasted along';

function fencesAround(text: string): Array<Edit> {
  const head = {start: 0, end: 1000};
  return [
    ...editsOf(text, head, FIRST_FENCE, ''),
    ...editsOf(text, {start: 0, end: text.length}, LAST_FENCE, ''),
  ];
}

/** A line that is only a template's: `<% if a %>`, `{% endif %}`, `{{- if .a }}` or `{{ include "a" }}`. */
const TEMPLATE_LINE =
  /^[ \t]*(?:<%|\{%|\{\{(?:-|[ #/]*(?:if|else|end|range|with|each|define|include|template|toYaml)\b))/m;
const CLOSED_STRING = /"[^"]*"|'[^']*'/g;

/** The line of a template that the parser stumbled on. It may notice only a line or two further on. */
function templateLine({text, line}: OnLine): Line | undefined {
  const code = withoutComment(line.text.slice(0, 5000));
  // A whole string is data, whatever is in it. Code with quotes of its own breaks out of one.
  const hasCode =
    code.replace(CLOSED_STRING, '').search(EMBEDDED_CODE) >= 0 ||
    (code.match(EMBEDDED_CODE) ?? []).some(one => one.includes('"') && code.includes(`"${one}`));
  if (hasCode || (code.includes('{{') && TEMPLATE_LINE.test(text))) return line;
  const above = codeLine(text, line, lineAbove);
  const near = [above && codeLine(text, above, lineAbove), above];
  // Further in, such a line is the text of a block.
  return near.find(one => one && TEMPLATE_LINE.test(one.text) && !isInBlock(text, one));
}

function isInBlock(text: string, line: Line): boolean {
  for (const above of codeLines(text, line, lineAbove))
    if (above.indent < line.indent && !TEMPLATE_LINE.test(above.text))
      return /\s[|>][+-]?\s*$/.test(above.text);
  return false;
}

const ON_LINE: Table<OnLine> = [
  {
    id: 'merge-conflict',
    safety: 'none',
    cause: 'This is an unresolved merge conflict',
    advice: 'Keep one side, and remove the <<<<<<<, ======= and >>>>>>> lines',
    find({text, line}) {
      const marker = text.search(CONFLICT_MARKER);
      const isNear = marker >= 0 && marker <= (lineBelow(text, line) ?? line).end;
      return isNear && {range: lineAt(text, marker)};
    },
  },
  {
    id: 'template',
    safety: 'none',
    cause: ({format}) =>
      `This file is a template, and is no ${format.name} until its program has filled it in`,
    advice: "Check that program's output instead",
    find(scene) {
      const line = scene.format.isCode ? undefined : templateLine(scene);
      return line && {range: contentOfLine(line)};
    },
  },
  {
    id: 'code-fence',
    safety: 'guess',
    cause: FENCE,
    advice: 'Remove the lines with ```',
    lead: false,
    find: ({text}) => ({edits: fencesAround(text)}),
  },
  {
    id: 'code-fence-in-prose',
    safety: 'none',
    cause: FENCE,
    advice: 'Remove it, and any prose around the config',
    find: ({line}) => /^\s*```/.test(line.text) && {range: line},
  },
  {
    id: 'code-block-label',
    safety: 'guess',
    cause: "A code block's label was pasted along",
    advice: 'Remove this line',
    lead: false,
    find({text}) {
      const label = BLOCK_LABEL.exec(text);
      return label && {edits: [edit(0, label[0].length, '')]};
    },
  },
  {
    id: 'web-page',
    safety: 'none',
    cause: 'This is an HTML or XML page, not a config',
    advice: 'If you downloaded it, fetch the raw file',
    find: ({text}) =>
      /^\s*<(?:!doctype|html|\?xml)/i.test(text.slice(0, 200)) && {
        range: lineAt(text, text.indexOf('<')),
      },
  },
  {
    id: 'ellipsis',
    safety: 'none',
    cause: 'These dots stand for something that an example left out',
    advice: 'Remove the line, or fill it in',
    find: ({line}) =>
      /^\s*(?:\.\.\.|…),?\s*$/.test(line.text) && line.text !== '...' && {range: line},
  },
  {
    id: 'escaped-quotes',
    safety: 'guess',
    cause: 'The quotes have backslashes before them, as they do inside a string',
    advice: 'Remove them',
    find: ({text, line}) =>
      /^[\s{]*\\"/.test(line.text.slice(0, 200)) &&
      !/(?<!\\)"/.test(text) && {
        edits: editsOf(text, {start: 0, end: text.length}, /\\["\\]/g, escape => escape.charAt(1)),
      },
  },
  {
    id: 'html-entity',
    safety: 'guess',
    cause: '&quot; is how a web page writes a quote',
    advice: 'Use the quote itself',
    find: replacing(/&(?:quot|#34);/g, '"'),
  },
];

export function pasted(scene: Refusal): Iterable<Suspect> {
  return suspectsIn(ON_LINE, {...scene, line: lineAt(scene.text, scene.offset)});
}

/** @param looksLike Gives the name of the format that a line is written in, if it is another. */
export function otherFormat<Seen extends OnLine>(
  looksLike: (scene: Seen) => string | false,
): Mistake<Seen> {
  return {
    id: 'other-format',
    safety: 'none',
    cause: ({format}, looks) =>
      `This is written like ${looks}, but the file is read as ${format.name}`,
    advice: ({format}, looks) =>
      `Write it as ${format.name}, or give the file the extension .${looks.toLowerCase()}`,
    find(scene) {
      const detail = looksLike(scene);
      return detail !== false && {range: scene.line, detail};
    },
  };
}

/** The words of two habits from code and from the shell, which each format finds in its own way. */
export const ENDS_WITH_VALUE = {
  id: 'mark-after-value',
  safety: 'sure',
  cause: ({format}: Scene) => `A line of ${format.name} ends with its value`,
  advice: 'Remove what follows it',
} as const;
export const NO_EXPORT_WORD = {
  id: 'export-word',
  safety: 'sure',
  cause: ({format}: Scene) => `${format.name} has no export`,
  advice: 'Remove the word',
} as const;
