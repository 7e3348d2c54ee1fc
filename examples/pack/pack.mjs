// A tool that had a type, users and a parser before it took this library on.
import {Command} from 'commander';
import {listOf, oneOf, option} from 'config-by-example';
import {fromFile, parseLayers} from 'config-by-example/layers';

const exampleConfig = {
  entry: option(listOf('src/index.js'), {default: ['src/index.js']}),
  format: option(oneOf('cjs', 'esm'), {default: 'esm'}),
  outDir: option('lib', {default: 'dist'}),
  minify: false,
  server: {port: option(8080, {default: 3000, integer: true, min: 0, max: 65535})},
};

/**
 * This fails to compile once the example and the type differ. In TypeScript it is
 * `true satisfies Matches<typeof exampleConfig, Options>`.
 *
 * @type {import('config-by-example').Matches<typeof exampleConfig, import('./options.d.mts').Options>}
 */
export const isInStep = true;

/**
 * The config file, and over it the flags that were typed. commander's own defaults are left out, or
 * they would hide what the file says.
 *
 * @param {Command} command
 */
function configOf(command) {
  const typed = Object.entries(command.optsWithGlobals()).filter(
    ([name]) => command.getOptionValueSourceWithGlobals(name) === 'cli',
  );
  const {config: path, port, ...flags} = Object.fromEntries(typed);
  const layers = [
    fromFile(path ?? 'pack.config.json', {optional: path === undefined}),
    {config: {...flags, server: {port}}, source: 'the command line'},
  ];
  return parseLayers(layers, {exampleConfig, allowNull: false, exit: true});
}

/** Text that is no number stays text, so that the message can quote it. */
const asNumber = (/** @type {string} */ text) => (/^-?\d+$/.test(text) ? Number(text) : text);

const program = new Command('pack').option('-c, --config <path>', 'the config file');

program
  .command('build')
  .option('--format <format>', 'cjs or esm')
  .option('--out-dir <folder>', 'where to write')
  .option('--minify', 'make it small', false)
  .action((_, command) => {
    const {entry, format, outDir, minify} = configOf(command);
    console.log(
      `Would build ${entry.join(', ')} to ${outDir} as ${format}${minify ? ', minified' : ''}.`,
    );
  });

program
  .command('serve')
  .option('--port <number>', 'the port to listen on', asNumber)
  .action((_, command) => {
    const {outDir, server} = configOf(command);
    console.log(`Would serve ${outDir} on port ${server.port}.`);
  });

program.parse();
