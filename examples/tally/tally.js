#!/usr/bin/env node
// A small host tool: it counts the lines of source files, and checks its config and flags first.
const {readdirSync, readFileSync, statSync} = require('node:fs');
const path = require('node:path');
const {
  formatIssues,
  multipleValidOptions,
  renamedTo,
  validate,
  validateCLIOptions,
  ValidationError,
} = require('config-by-example');
const {readConfigFile} = require('config-by-example/files');
const {fixConfigFile} = require('config-by-example/fix');
const yargs = require('yargs/yargs');

const exampleConfig = {
  roots: ['src'],
  extensions: multipleValidOptions('.js', ['.js', '.ts']),
  skipBlankLines: true,
  report: {top: 5, title: 'Longest files'},
};

const deprecatedConfig = {
  longest: renamedTo('report.top'),
  colour: () => '  Option "colour" has no effect: the report is always plain text. Remove it.',
};

const flags = {
  config: {type: 'string', alias: 'c', demandOption: true, description: 'The config file'},
  top: {type: 'number', description: 'How many files to list'},
  quiet: {type: 'boolean', description: 'Print only the total'},
  fix: {type: 'boolean', description: 'Show the edits that mend the config'},
  write: {type: 'boolean', description: 'With --fix, save them'},
};

const options = {exampleConfig, deprecatedConfig, deep: true, layout: 'compact'};

function filesIn(folder) {
  return readdirSync(folder).flatMap(name => {
    const file = path.join(folder, name);
    return statSync(file).isDirectory() ? filesIn(file) : [file];
  });
}

function count(config) {
  const extensions = [config.extensions ?? '.js'].flat();
  const files = (config.roots ?? ['src'])
    .flatMap(filesIn)
    .filter(file => extensions.includes(path.extname(file)));
  const linesOf = file =>
    readFileSync(file, 'utf8')
      .split('\n')
      .filter(line => !config.skipBlankLines || line.trim());
  return files.map(file => ({file, lines: linesOf(file).length})).sort((a, b) => b.lines - a.lines);
}

async function main(args) {
  const argv = yargs(args).options(flags).parse();
  validateCLIOptions(argv, flags, args, {layout: 'compact'});
  if (argv.fix) {
    const {diff, issues} = await fixConfigFile(argv.config, options, {write: argv.write});
    return console.log(diff + formatIssues(issues, options) || 'There is nothing to fix.');
  }
  const {config, source} = await readConfigFile(argv.config);
  validate(config, {...options, source});

  const counts = count(config);
  if (!argv.quiet) {
    console.log(config.report?.title ?? 'Longest files');
    for (const {file, lines} of counts.slice(0, argv.top || (config.report?.top ?? 5)))
      console.log(`${String(lines).padStart(6)}  ${file}`);
  }
  console.log(`${counts.reduce((sum, {lines}) => sum + lines, 0)} lines in ${counts.length} files`);
}

main(process.argv.slice(2)).catch(error => {
  console.error(error instanceof ValidationError ? error.message : `tally: ${error.message}`);
  process.exitCode = 1;
});
