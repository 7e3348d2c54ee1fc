// What the page shows of two texts, as plain data. It runs in the worker.
import {format as prettyFormat} from 'pretty-format';
import {countUnchecked} from '../src/command/unchecked';
import {inspect} from '../src/core';
import {messageOf} from '../src/core/issues';
import {problemsOf, withMinorLast} from '../src/core/print';
import {type Settings, settingsOf} from '../src/core/shape';
import {attempt, type Issue, type ValidationOptions} from '../src/core/support';
import type {ConfigFile} from '../src/files/content';
import type {Inspect} from '../src/fix/rounds';
import {type Fixed, fixText} from '../src/fix/text';
import {fromFlags, toHelp} from '../src/layers/calls';
import {toJSONSchema, toMarkdown, toSampleFile} from '../src/schema';
import type {Tab} from './link';
import {contentOf, failureOf, otherFormatOf, readConfig, readExample} from './reading';
import {type Format, type Side, SIDES, type State} from './state';

export interface Job extends State {
  tab: Tab;
  /** Present if the config is to be fixed. */
  fix?: {guess: boolean};
}

export interface Analysis {
  /** In the order in which the command prints them. The config is checked only once the example can be read. */
  issues: Record<Side, Array<Issue>>;
  otherFormats?: Partial<Record<Side, Format>>;
  /** How many of the config's values are filled in later. */
  unchecked?: number;
  /** The text of the tab that is open. */
  output: string;
  fixed?: Omit<Fixed, 'diff'> & {diff: string};
}

/** @param onSide Hears whose code is about to run, in case that never ends. */
export function analyse(job: Job, onSide: (side: Side) => void): Analysis {
  const otherFormats = Object.fromEntries(SIDES.map(side => [side, otherFormatOf(job, side)]));
  if (job.example.trim() === '')
    return {issues: {example: [], config: []}, otherFormats, output: 'There is no example yet.'};
  try {
    onSide('example');
    const {options, issues} = readExample(job);
    const checked = checkConfig(job, settingsOf(options, 'check'), onSide);
    const output = job.tab === 'result' ? checked.output : outputOf(job, options);
    return {...checked, issues: {example: issues, config: checked.issues}, otherFormats, output};
  } catch (thrown) {
    // A default that breaks its own rules is thrown only by the check.
    const output = 'The example has a mistake. The messages say where.';
    return {issues: {example: failureOf(job, 'example', thrown), config: []}, otherFormats, output};
  }
}

type Checked = Omit<Analysis, 'issues'> & {issues: Array<Issue>};

const THROWS = 'parse() throws, since the config has errors.';

function checkConfig(job: Job, settings: Settings, onSide: (side: Side) => void): Checked {
  if (job.config.trim() === '') return {issues: [], output: 'There is no config yet.'};
  const examine = ({config, source}: ConfigFile, mostIssues: number): ReturnType<typeof inspect> =>
    inspect(config, {...settings, mostIssues, options: {...settings.options, source}});
  const examined: Inspect = (file, mostIssues) => examine(file, mostIssues).examined;
  const fixedBy = (run?: ConfigFile): Analysis['fixed'] => {
    const content = job.fix && attempt(() => contentOf(job, 'config'));
    const fixed =
      content &&
      fixText({content, saved: job.config, run}, settings, examined, job.fix?.guess === true);
    return fixed && {...fixed, diff: fixed.diff('unknown')};
  };

  let file;
  try {
    onSide('config');
    file = readConfig(contentOf(job, 'config'));
  } catch (thrown) {
    return {issues: failureOf(job, 'config', thrown, settings), output: THROWS, fixed: fixedBy()};
  }
  onSide('example');
  const {examined: all, isValid, result} = examine(file, settings.mostIssues);
  return {
    issues: withMinorLast(problemsOf(all.map(({issue}) => issue))),
    unchecked: job.isScript ? 0 : countUnchecked(file, false),
    output: isValid ? printed(result) : THROWS,
    fixed: fixedBy(file),
  };
}

function printed(result: unknown): string {
  try {
    return prettyFormat(result, {
      printBasicPrototype: false,
      compareKeys: null,
      maxDepth: 20,
      maxWidth: 1000,
    });
  } catch (thrown) {
    return `The result can't be shown: ${messageOf(thrown)}`;
  }
}

function outputOf({tab, format}: Job, options: ValidationOptions): string {
  if (tab === 'help') return toHelp([fromFlags([], {usage: 'tool [options]'})], options);
  if (tab === 'schema') return JSON.stringify(toJSONSchema({...options, strict: true}), null, 2);
  if (tab === 'docs') return toMarkdown(options);
  return toSampleFile(options, {format: format === 'json' || format === 'js' ? 'jsonc' : format});
}
