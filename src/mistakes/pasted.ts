import type {FormatName, Range} from '../support/source';
import {edit, editsOf, lineAt, lineBelow} from '../text/lines';
import {type Suspect, suspect} from './search';

/** What came along with a paste or a merge. It is the same in every format. */
export function* pastedSuspects(text: string, offset: number): Iterable<Suspect> {
  const line = lineAt(text, offset);
  const conflict = /^(?:<{7}|>{7})(?: .*)?$/m.exec(text);
  if (conflict && conflict.index <= (lineBelow(text, line) ?? line).end) {
    yield {
      cause: 'This is an unresolved merge conflict',
      advice: 'Keep one side, and remove the <<<<<<<, ======= and >>>>>>> lines',
      range: lineAt(text, conflict.index),
    };
  }

  const fences = [
    /^\s*?^( *(?:```|~~~)[\w-]* *\n)/m.exec(text.slice(0, 1000)),
    /^( *(?:```|~~~)\s*)(?![^])/m.exec(text),
  ];
  const edits = fences.flatMap((match, index) => {
    if (!match || (index === 0 && text.slice(0, match.index).trim() !== '')) return [];
    const end = match.index + match[0].length;
    return [edit(end - (match[1] as string).length, end, '')];
  });
  const fence = 'A Markdown code fence was pasted along';
  if (edits.length > 0)
    yield suspect(fence, 'Remove the lines with ```', edits, {isComplete: true});
  if (/^\s*```/.test(line.text))
    yield {cause: fence, advice: 'Remove it, and any prose around the config', range: line};

  const label = /^(?:jsonc?|json5|ya?ml|toml)\n(?:Copy(?: code)?\n)?/i.exec(text);
  if (label)
    yield suspect(
      "A code block's label was pasted along",
      'Remove this line',
      edit(0, label[0].length, ''),
      {isComplete: true},
    );

  if (/^\s*<(?:!doctype|html|\?xml)/i.test(text.slice(0, 200)))
    yield {
      cause: 'This is an HTML or XML page, not a config',
      advice: 'If you downloaded it, fetch the raw file',
      range: lineAt(text, text.indexOf('<')),
    };
  if (/^\s*(?:\.\.\.|…),?\s*$/.test(line.text) && line.text !== '...')
    yield {
      cause: 'These dots stand for something that an example left out',
      advice: 'Remove the line, or fill it in',
      range: line,
    };
  if (/^[\s{]*\\"/.test(line.text.slice(0, 200)) && !/(?<!\\)"/.test(text)) {
    const escapes = editsOf(text, {start: 0, end: text.length}, /\\["\\]/g, escape =>
      escape.charAt(1),
    );
    yield suspect(
      'The quotes have backslashes before them, as they do inside a string',
      'Remove them',
      escapes,
    );
  }
  const entities = editsOf(text, line, /&(?:quot|#34);/g, '"');
  if (entities.length > 0)
    yield suspect('&quot; is how a web page writes a quote', 'Use the quote itself', entities);
}

export function otherFormat(looks: FormatName, format: FormatName, range: Range): Suspect {
  return {
    cause: `This is written like ${looks}, but the file is read as ${format}`,
    advice: `Write it as ${format}, or give the file the extension .${looks.toLowerCase()}`,
    range,
  };
}
