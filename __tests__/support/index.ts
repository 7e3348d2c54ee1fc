import {spawnSync} from 'node:child_process';
import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import chalk from 'chalk';
import {check, formatIssues, validate} from 'config-by-example';

chalk.level = 0;

export const ROOT = path.join(__dirname, '..', '..');

/** What a call returned or threw, and what it printed. */
export function capture(call) {
  const warnings = [];
  const spy = jest.spyOn(console, 'warn').mockImplementation(text => warnings.push(text));
  try {
    return {result: call(), warnings};
  } catch (error) {
    return {error, warnings};
  } finally {
    spy.mockRestore();
  }
}

export const run = (config, exampleConfig, options = {}) =>
  capture(() => validate(config, {exampleConfig, ...options}));
export const issuesOf = (config, exampleConfig, options = {}) =>
  check(config, {exampleConfig, ...options}).issues;
export const textOf = (config, exampleConfig, options = {}) =>
  formatIssues(issuesOf(config, exampleConfig, options), options);
/** What `validate` prints, which alone shows the value of an unknown option. */
export const warningsOf = (...call) => run(...call).warnings.join('\n');
export const withoutValues = text => text.replace(/ with value .* was found/g, ' was found');
/** Each issue as `code path`. */
export const brief = issues => issues.map(({code, path}) => `${code} ${path.join('.')}`.trim());
export const SILENT = {result: {hasDeprecationWarnings: false, isValid: true}, warnings: []};

export function deepFreeze(value) {
  if (
    typeof value === 'object' &&
    value !== null &&
    !Object.isFrozen(value) &&
    !ArrayBuffer.isView(value)
  ) {
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  }
  return value;
}

const folders = [];
afterAll(() => folders.forEach(folder => rmSync(folder, {recursive: true, force: true})));

/** A new folder that holds these files. */
export function folderWith(files) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'config-by-example-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), {recursive: true});
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export const fileWith = (name, content) => path.join(folderWith({[name]: content}), name);

/** Runs Node itself, outside Jest's sandbox. From the project's folder, the built package loads by its name. */
export function node(args, {cwd = ROOT, env = {}, timeout = 50_000} = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/COLOR|NODE_OPTIONS|GITHUB_/.test(name),
  );
  return spawnSync(process.execPath, args, {
    cwd,
    env: {...Object.fromEntries(inherited), ...env},
    timeout,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
}
