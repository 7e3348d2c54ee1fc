// What `check --format example` prints: a further example, with all that the first one lacks.
import {type Examined, quotedPath, withoutCommands} from '../core/issues';
import {isPlainName} from '../core/secrets';
import {cached, type Key} from '../core/support';
import {asItem, YAML_NOTATION} from '../syntax/formats/yaml/notation';
import {noteOf} from '../syntax/text/source';
import {variableStem} from '../syntax/text/spelt-names';
import {writeKey} from '../syntax/text/write';

/** An option that is set to null, or else what leads to one. A list has one element, under `ELEMENT`. */
interface Branch {
  inside: Map<Key, Branch>;
  isOpened?: boolean;
  hint?: string;
}

const ELEMENT = 0;
const BANNER = [
  '# What the configs have, and their example lacks or has as another type.',
  '# Delete the lines that are mistakes, and pass this file to --also.',
  '',
];

export class FurtherExample {
  readonly #envPrefix: string;
  readonly #variables = new Set<string>();
  readonly #top: Branch = {inside: new Map()};

  constructor(envPrefix = '') {
    this.#envPrefix = envPrefix;
  }

  add(examined: Array<Examined>): void {
    for (const {issue, finding, context} of examined) {
      if (issue.code !== 'unknown' && issue.code !== 'type') continue;
      const keys = context.path.map(key => (typeof key === 'number' ? ELEMENT : key));
      if (noteOf(finding)?.kind === 'unknownName') this.#variables.add(String(keys[0]));
      // People commit this file, so a name that may be a secret stays out, and its group is opened.
      const secret = keys.findIndex(key => !isPlainName(String(key)));
      if (secret >= 0) keys.length = secret;
      // An element is no option, so its list is opened.
      while (keys.at(-1) === ELEMENT) keys.pop();
      if (keys.length === 0) continue;
      const branch = keys.reduce(
        (outer, key) => cached(outer.inside, key, (): Branch => ({inside: new Map()})),
        this.#top,
      );
      branch.isOpened = true;
      if (issue.code === 'unknown' && issue.suggestion) branch.hint = quotedPath(issue.suggestion);
    }
  }

  /** A variable goes without its prefix, where it is read back as the same one. `APP_K8S` would be `APP_K8_S`. */
  #shortened(key: Key): Key {
    const name = String(key);
    const stem = name.slice(this.#envPrefix.length);
    const isPrefixed = this.#variables.has(name) && name.startsWith(this.#envPrefix);
    return isPrefixed && variableStem([stem]) === stem && !this.#top.inside.has(stem) ? stem : key;
  }

  text(): string {
    const inside = [...this.#top.inside].map(
      ([key, branch]) => [this.#shortened(key), branch] as const,
    );
    const lines = linesInside({inside: new Map(inside)});
    return withoutCommands(`${[...BANNER, ...(lines.length > 0 ? lines : ['{}'])].join('\n')}\n`);
  }
}

function linesInside({inside}: Branch): Array<string> {
  return [...inside].flatMap(([key, branch]) => {
    if (typeof key === 'number') return asItem(linesInside(branch));
    const name = writeKey(YAML_NOTATION, key);
    // One config may have a list where another has a group.
    const isMixed = branch.inside.has(ELEMENT) && branch.inside.size > 1;
    if (branch.isOpened || isMixed)
      return `${name}: null${branch.hint ? ` # Did you mean ${branch.hint}?` : ''}`;
    return [`${name}:`, ...linesInside(branch).map(line => `  ${line}`)];
  });
}
