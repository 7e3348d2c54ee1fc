// Takes one odd file through a fix, as a layer and as an example, in the built package.
const {ValidationError} = require('config-by-example');
const {readExampleFile} = require('config-by-example/files');
const {fixConfigFile} = require('config-by-example/fix');
const {checkLayers, explainLayers, fromEnv, fromFile} = require('config-by-example/layers');
const {toMarkdown, toSampleFile} = require('config-by-example/schema');

const file = process.argv[2];
const options = {exampleConfig: {name: 'a'}};

const JOBS = {
  fix: () => fixConfigFile(file, options, {guess: true}),
  layers() {
    const layer = file.endsWith('.env') ? fromEnv({prefix: '', files: [file]}) : fromFile(file);
    return [checkLayers([layer, layer], options), explainLayers([layer], options)];
  },
  async example() {
    const example = await readExampleFile(file);
    return [toMarkdown(example), toSampleFile(example, {format: 'yaml'})];
  },
};

(async () => {
  for (const [name, job] of Object.entries(JOBS)) {
    // Code is no layer, and as an example it is the host's own.
    if (name !== 'fix' && file.endsWith('js')) continue;
    const start = Date.now();
    try {
      await job();
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
    }
    if (process.env.T) console.log(name, Date.now() - start);
  }
  console.log(JSON.stringify({isPolluted: 'polluted' in {}}));
})();
