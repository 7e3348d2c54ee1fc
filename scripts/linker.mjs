// Lets bundles share code. A bundle hands out what the others need in one hidden array, and they
// take it from there by position, so that no name has to survive minifying.
import {existsSync} from 'node:fs';

import path from 'node:path';
import {parse} from 'acorn';
import {builtinModule} from './builtins.mjs';
import {BUNDLES} from './bundles.mjs';
import {VENDORED, vendorFile} from './vendor.mjs';

const SHARED = '~shared';
/** Stands for a position until that is known: `"link:index:shape/read:shapeOf"`. */
const PLACEHOLDER = /"link:([\w-]+):([\w/-]+):([\w*]+)"/g;
const LATE_REQUIRE = /require\(\s*("link:([\w-]+):[^"]+")\)/g;
/** A function that does not exist. Each call of it that is left after minifying is a name in use. */
const TAKE = '__take';

export class Linker {
  /** By bundle: the modules of src/ that it has code of, and what it hands out. */
  modules = new Map();
  shared = new Map(Object.keys(BUNDLES).map(name => [name, []]));

  /** @param exportsOf The names that each module exports, by its path in src/ with no extension. */
  constructor(source, exportsOf) {
    Object.assign(this, {source, exportsOf});
  }

  /** The statements with which a bundle hands out what the others have asked for. */
  handOut(name) {
    const links = this.shared.get(name).map(link => link.split(':'));
    if (links.length === 0) return '';
    const imports = [];
    const local = (module, what) => {
      imports.push(`import {${what} as $${imports.length}} from './${module}.ts';`);
      return `$${imports.length - 1}`;
    };
    const whole = module => this.exportsOf.get(module).map(one => `${one}: ${local(module, one)}`);
    const values = links.map(([module, what]) =>
      what === '*' ? `{${whole(module)}}` : local(module, what),
    );
    return `${imports.join('\n')}
      Object.defineProperty(module.exports, '${SHARED}', {value: [${values}]});`;
  }

  positionOf(home, link) {
    const links = this.shared.get(home);
    return links.includes(link) ? links.indexOf(link) : links.push(link) - 1;
  }

  /** Replaces the calls of `TAKE` with one statement for each bundle that is taken from, at the top. */
  withLinks(code) {
    const [directive, ...statements] = parse(code, {ecmaVersion: 'latest'}).body;
    const textOf = ({start, end}) => code.slice(start, end);
    const taken = new Map();
    const kept = statements.map((statement, index) => {
      const [first] = statement.declarations ?? [];
      if (first?.init?.callee?.name !== TAKE)
        return code.slice((statements[index - 1] ?? directive).end, statement.end);
      for (const {id, init} of statement.declarations) {
        const link = init.arguments[0].value.split(':')[1];
        taken.set(link, [...(taken.get(link) ?? []), `${textOf(init.arguments[0])}:${id.name}`]);
      }
      return '';
    });
    const links = [...taken].map(
      ([home, names]) => `\nvar{${names}}=require("./${home}.js")["${SHARED}"];`,
    );
    return [code.slice(0, directive.end), ...links, ...kept]
      .join('')
      .replace(LATE_REQUIRE, (_, link, home) => `require("./${home}.js")["${SHARED}"][${link}]`)
      .replace(PLACEHOLDER, (_, home, module, what) => this.positionOf(home, `${module}:${what}`));
  }

  /** What stands in for one of our own modules, if it lives in another bundle. */
  standIn(name, {path: specifier, resolveDir, kind}) {
    const stem = path.resolve(resolveDir, specifier.replace(/\.ts$/, ''));
    const file = existsSync(`${stem}.ts`) ? stem : path.join(stem, 'index');
    const module = path.relative(this.source, file).replaceAll(path.sep, '/');
    if (kind === 'require-call') {
      const home = Object.keys(BUNDLES).find(one => BUNDLES[one].late?.includes(module));
      if (!home) throw new Error(`No bundle has ${module}, which is loaded late.`);
      return {path: `link:${home}:${module}:*`, external: true};
    }
    if (module === BUNDLES[name].script) return {path: `${file}.ts`, sideEffects: true};
    const home = BUNDLES[name].uses?.find(one => this.modules.get(one).has(module));
    if (!home) return undefined;
    const names = this.exportsOf
      .get(module)
      .map(
        one => `export const ${one} = /* @__PURE__ */ ${TAKE}("link:${home}:${module}:${one}");`,
      );
    return {path: module, namespace: 'linked', pluginData: names.join('\n'), sideEffects: false};
  }

  plugin(name) {
    const beside = file => ({
      path: `${name.includes('/') ? '..' : '.'}/${file}.js`,
      external: true,
    });
    const resolve = request => {
      const [scheme, file] = request.path.split(':');
      if (scheme === 'dist') return beside(file);
      if (request.path in VENDORED)
        return vendorFile(scheme) === name ? undefined : beside(vendorFile(scheme));
      if (/^(?:node|fs|module|path|url)$/.test(scheme)) {
        const load = `const load = name => process.getBuiltinModule?.(name) ?? require('dist:builtins').load(name);`;
        return {
          path: request.path,
          namespace: 'builtin',
          pluginData: builtinModule(request.path, load),
        };
      }

      if (!request.resolveDir.startsWith(this.source) || !scheme.startsWith('.')) return undefined;
      if (scheme.endsWith('package.json')) return {path: '../package.json', external: true};
      return this.standIn(name, request);
    };
    return {
      name: 'linker',
      setup(build) {
        build.onResolve({filter: /./}, resolve);
        for (const namespace of ['builtin', 'linked'])
          build.onLoad({filter: /./, namespace}, ({pluginData}) => ({contents: pluginData}));
      },
    };
  }
}
