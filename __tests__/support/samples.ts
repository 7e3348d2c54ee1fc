/** One config, as each format spells it. `prot` is a typo, and `db.pool` has the wrong type. */
export const EXAMPLE = {
  name: 'a',
  port: 1,
  note: 'a',
  db: {host: 'a', pool: 1},
  jobs: [{run: 'a', retries: 1}],
};
export const CONFIG = {
  name: 'café ☕',
  prot: 80,
  db: {host: 'localhost', pool: 'five'},
  jobs: [{run: 'lint', retries: 2}, {run: 'test'}],
};

const JSON_TEXT = `{
  // A comment, and a trailing comma.
  "name": "café ☕",
  "prot": 80,
  "db": {"host": "localhost", "pool": "five"},
  "jobs": [{"run": "lint", "retries": 2}, {"run": "test"}],
}
`;
const OBJECT = `{
  name: 'café ☕',
  prot: 80,
  db: {'host': 'localhost', pool: "five"},
  jobs: [{run: 'lint', retries: 2}, {run: 'test'}],
}`;
const YAML = `# A comment.
name: café ☕
prot: 80
db: {host: localhost, pool: five}
jobs:
  - run: lint
    retries: 2
  - "run": 'test'
`;

export const DATA_FILES = {
  'app.json': JSON_TEXT,
  'app.jsonc': JSON_TEXT,
  'app.json5': `${OBJECT}\n`,
  'app.yaml': YAML,
  'app.yml': YAML,
  '.apprc': JSON_TEXT,
  '.otherrc': YAML,
  'app.toml': `name = "café ☕"
prot = 80
db.host = "localhost"
db."pool" = 'five'

[[jobs]]
run = "lint"
retries = 2

[[jobs]]
run = "test"
`,
};

export const CODE_FILES = {
  'app.js': `module.exports = ${OBJECT};\n`,
  'app.cjs': `const config = ${OBJECT};\nmodule.exports = config;\n`,
  'app.mjs': `const defineConfig = config => config;\nexport default defineConfig(${OBJECT});\n`,
};

/** These are placed without being run. */
export const UNRUN_FILES = {
  'satisfies.ts': `import type {Config} from 'tool';\nexport default ${OBJECT} satisfies Config;\n`,
  'as.mts': `const config: Config = ${OBJECT} as const;\nexport {config as default};\n`,
  'assigned.cts': `export = defineConfig<Config>(${OBJECT} as Config);\n`,
  'arrow.js': `export const make = () => (${OBJECT});\nexport default defineConfig(make);\n`,
  'frozen.js': `exports.default = Object.freeze(${OBJECT});\n`,
};
