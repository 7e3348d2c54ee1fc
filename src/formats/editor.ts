import {explainName} from '../mistakes/names';
import {pastedSuspects} from '../mistakes/pasted';
import {retype} from '../mistakes/retype';
import {diagnose, type Diagnosis} from '../mistakes/search';
import type {Path} from '../support/objects';
import type {Editor, FormatName, Range} from '../support/source';
import {type Fault, RUNNING} from '../text/fault';
import {edit, insertion} from '../text/lines';
import {isPlainData, usualQuote, writeKey, writeValue, writeVariable} from '../text/write';
import {explainRun} from './code/mistakes';
import type {Format} from './index';
import {jsonSuspects} from './json/suspects';
import {tomlSuspects} from './toml/suspects';
import {yamlSuspects} from './yaml/suspects';

export function editorOf(format: FormatName, text: string): Editor {
  const quoteAt = ({start}: Range): string | undefined => /["'`]/.exec(text.charAt(start))?.[0];
  return {
    retype: (typed, wanted) =>
      format === '.env' ? undefined : retype(format, text, typed, wanted),

    replace({node}, value) {
      if (
        node.kind === 'expression' ||
        !isPlainData(value) ||
        (node.kind !== 'scalar' && !/[[{]/.test(text.charAt(node.start)) && format === 'TOML')
      )
        return undefined;
      if (format === '.env') {
        const written = writeVariable(value);
        return written === undefined ? undefined : [edit(node.start, node.end, written)];
      }
      const quote = quoteAt(node) ?? (format === 'YAML' ? undefined : usualQuote(format, text));
      return [
        edit(
          node.start,
          node.end,
          (node.start === node.end && format === 'YAML' ? ' ' : '') +
            writeValue(format, value, quote),
        ),
      ];
    },

    rename({entry}, name) {
      if (!entry) return undefined;
      // `{prot}` is short for `{prot: prot}`.
      if (format === 'JavaScript' && entry.end === entry.key.end)
        return [insertion(entry.key.start, `${writeKey(format, name)}: `)];
      return [entry.key, ...(entry.repeats ?? [])].map(key =>
        edit(key.start, key.end, writeKey(format, name, quoteAt(key))),
      );
    },

    explainName: typed => explainName(format, text, typed),
  };
}

/** Explains a text that its parser, or Node, refused. */
export function explainFault(format: Format, text: string, at: Path, fault: Fault): Diagnosis {
  if (fault.stage === RUNNING) {
    const mistake = explainRun(text, fault.offset, fault.message);
    return {mistakes: mistake ? [mistake] : [], steps: mistake?.edits && [mistake.edits]};
  }
  return diagnose(format, text, at, fault, function* (current, offset, message) {
    yield* pastedSuspects(current, offset);
    if (format.name === 'YAML') yield* yamlSuspects(current, offset, message);
    else if (format.name === 'TOML') yield* tomlSuspects(current, offset, message);
    else yield* jsonSuspects(format.name, current, offset, message);
  });
}
