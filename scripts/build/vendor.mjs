// Bundles the libraries that we use into dist/vendor, a file each, with their licences. One file
// loads faster than a package, and none of them then needs anything from a host's bundler.
import {readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';

/** By package: the exports that the source uses. `default` stands for the whole module. */
export const VENDORED = {
  '@sveltejs/acorn-typescript': 'tsPlugin',
  acorn: '*',
  camelcase: 'default',

  'fast-string-width': 'default',
  'js-yaml':
    'parseEvents, getScalarValue, CORE_SCHEMA, YAML11_SCHEMA, EVENT_ID, SCALAR_STYLE, COLLECTION_STYLE, NOT_RESOLVED',
  'jsonc-parser': 'printParseErrorCode, visit',
  'pretty-format': 'format, plugins',
  tinyglobby: 'globSync',
  'toml-eslint-parser': 'parseTOML',
};

export const vendorFile = name => `vendor/${name.split('/').at(-1)}`;

export function vendorEntry(name) {
  const names = VENDORED[name];
  if (names === 'default') return `module.exports = require('${name}');`;
  return `export ${names === '*' ? names : `{${names}}`} from '${name}';`;
}

/** The licence, and any notice, of each package that these bundled files come from. */
export function licencesOf(root, inputs) {
  const folders = inputs.flatMap(input => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  const sections = [...new Set(folders)].sort().map(folder => {
    const read = name => readFileSync(path.resolve(root, folder, name), 'utf8').trim();
    const {name, version, license} = JSON.parse(read('package.json'));
    const texts = readdirSync(path.resolve(root, folder)).filter(one =>
      /^(?:licen[cs]e|notice)/i.test(one),
    );
    if (texts.length === 0) throw new Error(`${name} comes with no licence text.`);
    return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
  });
  return `${sections.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
