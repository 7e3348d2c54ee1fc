import {existsSync, realpathSync} from 'node:fs';
import {isAbsolute, sep} from 'node:path';
import type * as Globs from 'tinyglobby';
import {safeText} from '../core/issues';
import {attempt} from '../core/support';
import {usageError} from './usage';

/** `(g)`, but not `@(a|b)`. */
const PLAIN_PARENTHESES = /(?<![\\?*+@!])\(([^()|]*)\)/g;

/** The files that these names stand for, each once, less those that a `!glob` matches. Windows leaves globs to the program. */
export function expandGlobs(names: Array<string>): Array<string> {
  const isExclusion = (name: string): boolean => /^!(?!\()/.test(name) && !existsSync(name);
  const filesOf = (name: string): Array<string> => (existsSync(name) ? [name] : expand(name));
  const realName = (file: string): string => attempt(() => realpathSync.native(file), file);
  const excluded = names.filter(isExclusion).flatMap(name => filesOf(name.slice(1)));
  const seen = new Set(excluded.map(realName));
  const files = names.flatMap(name => {
    if (isExclusion(name)) return [];
    const found = filesOf(name);
    if (found.length === 0) throw usageError(`No file matches "${safeText(name)}".`);
    return found.filter(file => {
      const real = realName(file);
      return !seen.has(real) && seen.add(real);
    });
  });
  if (files.length === 0) throw usageError('Every file that is named is also excluded.');
  return files;
}

function expand(name: string): Array<string> {
  if (!/[*?[{]/.test(name)) return [name];
  const {globSync} = require('tinyglobby') as typeof Globs;
  const isWanted = (file: string): boolean =>
    name.includes('node_modules') || !file.slice(name.search(/[*?[{]/)).includes('node_modules/');
  const pattern = name.replaceAll(sep, '/');
  // `(g)` is a group to the matcher, but more often the name of a folder.
  const literal = pattern.replace(PLAIN_PARENTHESES, '\\($1\\)');
  const files = globSync([pattern, literal], {
    absolute: isAbsolute(name),
    expandDirectories: false,
    // This spares the search, but only below the working directory.
    ignore: name.includes('node_modules') ? [] : ['**/node_modules/**'],
  }).filter(isWanted);
  return files.sort();
}

/** The rule of `allow` for a name in which `*` stands for any text. */
export function wildcard(name: string): string | RegExp {
  if (!name.includes('*')) return name;
  const parts = name.split(/\*+/).map(part => part.replace(/[\\^$.+?()[\]{}|/]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`);
}
