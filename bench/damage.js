// Damages real files in ordinary ways, for the tests.
const {readdirSync, readFileSync, statSync} = require('node:fs');
const path = require('node:path');
const {DATA} = require('./typo-score');

/** Each gives the damaged forms of one line, which has no comment. */
const DAMAGES = {
  'a comma dropped': line => (/,$/.test(line) ? [line.slice(0, -1)] : []),
  'a quote dropped': line => without(line, /["']/g),
  'a colon or = dropped': line => without(line, /(?<=^[\s-]*["']?[\w$./-]+["']? ?)[:=]/g),
  'a bracket dropped': line => without(line, /[[\]{}]/g),
  'curly quotes': line => (/"[^"]*"/.test(line) ? [line.replace(/"([^"]*)"/, '“$1”')] : []),
  'an indent shifted': line => [` ${line}`, ...(/^ /.test(line) ? [line.slice(1)] : [])],
  'a tab for an indent': line => (/^ {2}/.test(line) ? [line.replace('  ', '\t')] : []),
  'a space dropped': line => without(line, /(?<=^ *-|^[\s-]*[\w-]+:) (?=\S)/g),
};

/** A key that was hit by accident: before a line's name, before its value, or at its end. */
const STRAYS = {
  'a stray character': line => {
    const places = [line.search(/\S/), line.search(/(?<=[:=] )\S/), line.length];
    return places.flatMap(at =>
      at < 0 ? [] : [...'@`*%([]}"\'=:x'].map(stray => line.slice(0, at) + stray + line.slice(at)),
    );
  },
};

function without(line, pattern) {
  return [...line.matchAll(pattern)].map(({index}) => line.slice(0, index) + line.slice(index + 1));
}

/** The real files that are in a data format, as `{name, text}`. */
function realFiles() {
  return ['files', 'examples', 'more/files', 'more/examples'].flatMap(folder =>
    readdirSync(path.join(DATA, folder))
      .filter(name => !name.includes('.env'))
      .map(name => ({name, text: readFileSync(path.join(DATA, folder, name), 'utf8')})),
  );
}

/** Every real config and example file, as `{name, file}`. */
function filesWithValues() {
  return ['files', 'examples', 'more', 'pairs'].flatMap(folder =>
    readdirSync(path.join(DATA, folder), {recursive: true})
      .map(name => ({name: path.basename(name), file: path.join(DATA, folder, name)}))
      .filter(({name, file}) => name !== 'index.jsonl' && statSync(file).isFile()),
  );
}

/** Every way to damage one line of one real file. */
function damagedFiles(damages = DAMAGES) {
  return realFiles().flatMap(({name, text: original}) => {
    const lines = original.split('\n');
    return lines.flatMap((line, index) =>
      Object.entries(/^\s*(?:#|\/[/*]|$)| # | \/\/ /.test(line) ? {} : damages).flatMap(
        ([kind, damage]) =>
          damage(line).map(damaged => ({
            name,
            kind,
            original,
            line: index + 1,
            text: [...lines.slice(0, index), damaged, ...lines.slice(index + 1)].join('\n'),
          })),
      ),
    );
  });
}

module.exports = {damagedFiles, filesWithValues, realFiles, STRAYS};
