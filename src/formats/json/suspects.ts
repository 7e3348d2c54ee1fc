import {otherFormat} from '../../mistakes/pasted';
import {punctuationSuspects} from '../../mistakes/punctuation';
import {type Suspect, suspect} from '../../mistakes/search';
import {situationAt, tokensOf} from '../../mistakes/situation';
import type {FormatName} from '../../support/source';
import {edit, insertion, lineAt} from '../../text/lines';
import {exportSuspects} from '../code/mistakes';

export function* jsonSuspects(
  format: FormatName,
  text: string,
  offset: number,
  message: string,
): Iterable<Suspect> {
  if (message.startsWith('Duplicate')) return;
  // Of a comment that is still open, the parser gives only the end.
  const comment =
    offset >= text.length
      ? [...tokensOf(format, text)].find(({text: token}) => token.startsWith('/*'))
      : undefined;
  const situation = situationAt(format, text, comment?.start ?? offset);
  const {token, before} = situation;
  const first = before[0] ?? token;
  const end = text.trimEnd().length;
  if (format !== 'JavaScript' && before.length < 2 && !/^[{[]/.test(first.text)) {
    const start = text.slice(first.start, first.start + 200);
    const wrapper = /^(?:module\.exports\s*=|export default|(?:const|let|var) \w+ =)\s*(?=\{)/.exec(
      start,
    )?.[0];
    if (wrapper)
      yield suspect(
        `This is JavaScript, and ${format} starts with the { itself`,
        'Remove what is before it',
        edit(first.start, first.start + wrapper.length, ''),
      );
    const isClosed = text.split('}').length > text.split('{').length;
    if (/^"[^"\n]*"\s*:/.test(start) || (isClosed && /^\w+:/.test(start))) {
      const edits = [
        insertion(lineAt(text, first.start).start, '{\n'),
        ...(isClosed ? [] : [insertion(end, '\n}')]),
      ];
      yield suspect(
        'The options have to be inside { }',
        isClosed ? 'Add the { above this line' : 'Put { above them and } below',
        edits,
        {isComplete: true},
      );
    }
    const other = /^(?:---|[\w.-]+:\s)/.test(start)
      ? 'YAML'
      : /^[\w.-]+ *=/.test(start)
        ? 'TOML'
        : undefined;
    if (other) yield otherFormat(other, format, lineAt(text, first.start));
  }
  if (format === 'JavaScript') yield* exportSuspects(text, situation);
  yield* punctuationSuspects(format, text, situation);
}
