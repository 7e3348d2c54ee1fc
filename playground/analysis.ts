// The product's own code, on texts in place of files.
import {countUnchecked} from '../src/command/unchecked';
import {inspect} from '../src/core';
import {problemsOf, withMinorLast} from '../src/core/print';
import {type Settings, settingsOf} from '../src/core/shape';
import type {Issue} from '../src/core/support';
import {cleanText, readContent} from '../src/files/content';
import {issuesOfFailure} from '../src/files/diagnosis';
import {exampleOf, outlineOfFile} from '../src/files/example-file';
import type {Inspect} from '../src/fix/rounds';
import {type Fixed, fixText} from '../src/fix/text';
import {toJSONSchema, toMarkdown, toSampleFile} from '../src/schema';
import {formatOf} from '../src/syntax/formats';
import type {Content} from '../src/syntax/formats/format';
import {isFault} from '../src/syntax/text/fault';
import type {State} from './presets';

export type Side = 'example' | 'config';

export interface Analysis {
  /** The config is checked only once the example can be read. */
  side: Side;
  /** In the order in which the command prints them. */
  issues: Array<Issue>;
  /** How many of the config's values are filled in later. */
  unchecked?: number;
  outputs?: Record<'schema' | 'docs' | 'sample', () => string>;
  fix?: (guess: boolean) => Fixed;
}

export function fileName({format}: State, side: Side): string {
  if (format === 'env') return side === 'example' ? '.env.example' : '.env';
  return side === 'example' ? `config.example.${format}` : `config.${format}`;
}

function reading<Result>(
  state: State,
  side: Side,
  read: (content: Content) => Result,
  settings?: Settings,
): {result: Result; content: Content} | {issues: Array<Issue>; content?: Content} {
  const file = fileName(state, side);
  let content;
  try {
    const format = formatOf(file, '');
    content = {file, format: format.pastTags ?? format, text: cleanText(state[side]), at: []};
    return {result: read(content), content};
  } catch (fault) {
    if (!isFault(fault)) throw fault;
    return {issues: issuesOfFailure({file, content, fault}, settings), content};
  }
}

export function analyse(state: State): Analysis {
  const example = reading(state, 'example', content => ({
    exampleConfig: exampleOf([outlineOfFile(content)], false) as object,
  }));
  if ('issues' in example) return {side: 'example', issues: example.issues};

  const options = example.result;
  const settings = settingsOf(options, 'check');
  const inspectFile: Inspect = ({config, source}, mostIssues) =>
    inspect(config, {...settings, mostIssues, options: {...options, source}}).examined;
  const read = reading(state, 'config', readContent, settings);
  const {content} = read;
  const issues =
    'issues' in read
      ? read.issues
      : inspectFile(read.result, settings.mostIssues).map(({issue}) => issue);
  return {
    side: 'config',
    issues: withMinorLast(problemsOf(issues)),
    unchecked: 'issues' in read ? 0 : countUnchecked(read.result, false),
    outputs: {
      schema: () => JSON.stringify(toJSONSchema({...options, strict: true}), null, 2),
      docs: () => toMarkdown(options),
      sample: () =>
        toSampleFile(options, {format: state.format === 'json' ? 'jsonc' : state.format}),
    },
    fix:
      content && (guess => fixText({content, saved: state.config}, settings, inspectFile, guess)),
  };
}
