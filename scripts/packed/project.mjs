import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const TARBALL = 'config-by-example.tgz';

/** Words of the parsers for YAML, TOML and JavaScript, and our way to Node's modules. */
export const PARSERS_OR_NODE =
  /tag:yaml\.org|TOMLTopLevelTable|TSTypeAnnotation|["'`]node:(?:fs|module)/;

const {name, version} = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
/** What `npm pack` has left, just before the tests. */
const PACKED = path.join(ROOT, `${name}-${version}.tgz`);

const scratch = mkdtempSync(path.join(tmpdir(), 'config-by-example-packed-'));
process.on('exit', () => rmSync(scratch, {recursive: true, force: true}));

/** npm tells its scripts about this project, and a nested npm must not act on that. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^npm_(?:package|lifecycle|config_local_prefix|config_ignore_scripts)|COLOR/.test(name),
  ),
);

/** A folder outside the checkout, where commands run as a user would run them. */
export class Project {
  constructor(name) {
    this.folder = path.join(scratch, name);
    mkdirSync(this.folder);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(this.folder, name)), {recursive: true});
      writeFileSync(
        path.join(this.folder, name),
        typeof content === 'string' ? content : JSON.stringify(content, null, 2),
      );
    }
  }

  run(command, ...args) {
    const {status, stdout, stderr} = spawnSync(command, args, {
      cwd: this.folder,
      env: {...env, NEXT_TELEMETRY_DISABLED: '1', WRANGLER_SEND_METRICS: 'false'},
      maxBuffer: 1e8,
      encoding: 'utf8',
    });
    return {status, stdout, output: stdout + stderr};
  }

  succeed(command, ...args) {
    const {status, stdout, output} = this.run(command, ...args);
    assert.equal(status, 0, `${command} ${args.join(' ')}\n${output}`);
    return stdout;
  }

  install(manifest, ...flags) {
    copyFileSync(PACKED, path.join(this.folder, TARBALL));
    this.write({'package.json': {name: 'host', private: true, ...manifest}});
    this.succeed('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...flags);
    return this;
  }
}

/** A project in which the packed package has taken the place of jest-validate. */
export function swappedInto(name, dependencies) {
  const project = new Project(name).install({
    devDependencies: {...dependencies, 'jest-validate': `file:./${TARBALL}`},
    overrides: {'jest-validate': '$jest-validate'},
  });
  const copies = JSON.parse(
    project.succeed('npm', 'query', '[name=jest-validate], [name=config-by-example]'),
  );
  assert.deepEqual(
    copies.map(({location, bin}) => [location, Object.keys(bin ?? {})]),
    [['node_modules/jest-validate', ['config-by-example']]],
  );
  return project;
}
