// The product's own readers, on texts in place of files.
import {inspect} from '../src/core';
import {messageOf, oneLine} from '../src/core/issues';
import {canBeRoot, mapOf, type Settings, settingsOf, shapeOf} from '../src/core/shape';
import {attempt, isEmpty, isGroup, type Issue, type ValidationOptions} from '../src/core/support';
import {cleanText, type ConfigFile, configFileOf, readContent} from '../src/files/content';
import {issuesOfFailure} from '../src/files/diagnosis';
import {exampleOf, outlineOfFile} from '../src/files/example-file';
import {formatOf} from '../src/syntax/formats';
import type {Content} from '../src/syntax/formats/format';
import {isFault} from '../src/syntax/text/fault';
import {parseText} from '../src/syntax/text/parse';
import {isBareObject, refusal, runScript} from './script';
import {fileName, type Format, formatOn, type Side, type State} from './state';

/** Throws a `Fault` for a text that is too long. */
export function contentOf(state: State, side: Side): Content {
  const file = fileName(state, side);
  const text = cleanText(state[side]);
  const isData = side === 'config' && formatOn(state, side) === 'js' && isOnlyData(text);
  const format = formatOf(isData ? 'config.json5' : file, '');
  return {file, format: format.pastTags ?? format, text, at: []};
}

/** A bare object that needs no running is read as JSON5, which gives it lines and a fix. */
function isOnlyData(text: string): boolean {
  if (!isBareObject(text)) return false;
  if (/^\s*\{\s*"/.test(text)) return true;
  return attempt(() => parseText(formatOf('config.json5', ''), text)) !== undefined;
}

/** The issues of a side that gave nothing, whatever was thrown. */
export function failureOf(
  state: State,
  side: Side,
  thrown: unknown,
  settings?: Settings,
): Array<Issue> {
  const fault = isFault(thrown) ? thrown : refusal(oneLine(messageOf(thrown)));
  const content = attempt(() => contentOf(state, side));
  return issuesOfFailure({file: fileName(state, side), content, fault}, settings);
}

/** The options of a call, and the warnings on the example itself. */
export function readExample(state: State): {options: ValidationOptions; issues: Array<Issue>} {
  const content = contentOf(state, 'example');
  if (formatOn(state, 'example') === 'js') return {options: optionsOfScript(content), issues: []};
  const options = {exampleConfig: exampleOf([outlineOfFile(content)], false)} as ValidationOptions;
  if (formatOn(state, 'example') !== 'env') return {options, issues: []};
  // The parser of a .env file refuses nothing, so its mistakes show only as warnings.
  const {config, source} = readContent(content);
  const {examined} = inspect(config, settingsOf({exampleConfig: mapOf(), source}, 'check'));
  return {options, issues: examined.map(({issue}) => issue)};
}

function optionsOfScript(content: Content): ValidationOptions {
  // Our own reader has the better words for a syntax error.
  if (!isBareObject(content.text)) parseText(content.format, content.text);
  const {exported, exampleConfig, deprecatedConfig, called} = runScript(content.text);
  const options = exported ?? called;
  const given =
    isGroup(options) && 'exampleConfig' in options
      ? options
      : {exampleConfig: exported ?? exampleConfig};
  if (!canBeRoot(shapeOf(given.exampleConfig)))
    throw refusal('It gives no example. Write const exampleConfig = {…}, or export default {…}.');
  return {deprecatedConfig, ...given} as ValidationOptions;
}

export function readConfig(content: Content): ConfigFile {
  if (!content.format.isCode) return readContent(content);
  const root = isBareObject(content.text) ? undefined : parseText(content.format, content.text);
  const {exported} = runScript(content.text);
  if (exported === undefined) throw refusal('It exports no config. Write export default {…}.');
  return configFileOf(content, root, exported);
}

/** `export default`, `module.exports` or `const exampleConfig`, at the start of a line. */
const STARTS_CODE = /^(?:export default|module\.exports|(?:export )?const \w+ =)/m;
/** `PORT=80` or `export PORT=80`, as the first line that is no comment. */
const STARTS_WITH_VARIABLE = /^(?:\s*#.*\n)*\s*(?:export +)?[A-Z][A-Z\d_]*=/;

/** No code is run to find this out. */
function looksLike(format: Format, text: string): boolean {
  if (format === 'js') return STARTS_CODE.test(text);
  if (format === 'env') return STARTS_WITH_VARIABLE.test(text);
  // YAML takes much that is broken JSON, and much that is code.
  if (format === 'yaml' && (/^\s*[[{]/.test(text) || STARTS_CODE.test(text))) return false;
  const state = {format, isScript: false, example: '', config: text, linked: []};
  const config = attempt(() => readContent(contentOf(state, 'config')).config);
  return isGroup(config) && !isEmpty(config);
}

/** The format that a side's text is in, if that is plainly not the chosen one. */
export function otherFormatOf(state: State, side: Side): Format | undefined {
  const [chosen, text] = [formatOn(state, side), state[side]];
  const other = (['js', 'json', 'env', 'toml', 'yaml'] as const).find(one => looksLike(one, text));
  // JSON is YAML too, and JavaScript.
  const isAlsoChosen =
    looksLike(chosen, text) || (other === 'json' && (chosen === 'yaml' || chosen === 'js'));
  return isAlsoChosen ? undefined : other;
}
