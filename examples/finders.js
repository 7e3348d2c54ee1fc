// lilconfig and cosmiconfig find and load the config. sourceFile() adds the line and the frame.
// Run it in a folder with a .apprc.json, an app.config.js, or an "app" key in its package.json.
const path = require('node:path');
const {validate} = require('config-by-example');
const {sourceFile} = require('config-by-example/files');
const {cosmiconfigSync} = require('cosmiconfig');
const {lilconfigSync} = require('lilconfig');

for (const finder of [lilconfigSync, cosmiconfigSync]) {
  const found = finder('app').search();
  if (!found) {
    console.log(`${finder.name} found no config.`);
    continue;
  }
  const at = path.basename(found.filepath) === 'package.json' ? ['app'] : [];
  validate(found.config, {exampleConfig: {port: 8080}, source: sourceFile(found.filepath, {at})});
}
