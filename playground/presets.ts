const TOOL = `// The markers need no import here.
const exampleConfig = defaults({
  entry: ['src/index.js'],
  format: option(oneOf('cjs', 'esm'), {default: 'esm'}),
  minify: option(false, {description: 'Make it small.'}),
  jobs: option(4, {flag: ['jobs', 'j'], min: 1}),
  timeoutMs: 1000,
});

const deprecatedConfig = {
  timeout: renamedTo('timeoutMs', seconds => seconds * 1000, 5),
};
`;

/** By the config's format: the example as JavaScript, the same as a file of that format, and a config. */
export const PRESETS = {
  js: {
    script: TOOL,
    example: TOOL,
    config: `// Try format: 'ems', or jobs: 0.
export default {
  entry: ['src/cli.js'],
  minfy: true,
  timeout: 5,
};
`,
  },
  yaml: {
    script: `const exampleConfig = {
  port: option(8080, {description: 'The port to listen on.'}),
  version: '1.0',
  debug: false,
  db: {host: 'localhost', timeout: option(30, {default: 30})},
};
`,
    example: `# The port to listen on.
port: 8080
# The release that is deployed.
version: "1.0"
debug: false
db:
  host: localhost
  # Seconds to wait for it.
  timeout: 30

# Turn this on to cache pages.
# cache:
#   size: 100
`,
    config: `prot: 3000
version: 1.10
debug: yes
db:
  host: db.internal
# It is slow at night.
timeout: 60
`,
  },
  json: {
    script: `const exampleConfig = defaults({
  include: option(['src'], {description: 'The folders to build.'}),
  outDir: 'dist',
  minify: false,
  server: {port: 8080},
});
`,
    example: `{
  // The folders to build.
  "include": ["src"],
  "outDir": "dist",
  "minify": false,
  // "target": "es2022",
  "server": {"port": 8080}
}
`,
    config: `{
  "include": "lib",
  "out_dir": "build",
  "minfy": true,
  "server": {"port": "3000"}
}
`,
  },
  toml: {
    script: `const exampleConfig = {
  name: option('shop', {required: true}),
  version: '1.0',
  db: {host: 'localhost', port: option(5432, {default: 5432})},
  jobs: listOf({run: oneOf('test', 'lint')}),
};
`,
    example: `name = "shop"
# The release that is deployed.
version = "1.0"

[db]
host = "localhost"
# port = 5432

[[jobs]]
run = "test"
`,
    config: `name = "blog"
version = 2.10

[db]
hots = "db.internal"

[jobs]
run = "lint"
`,
  },
  env: {
    script: `const exampleConfig = {
  APP_NAME: option('Shop', {required: true}),
  APP_PORT: option('8080', {pattern: /^\\d+$/}),
  APP_DEBUG: oneOf('true', 'false'),
  APP_COLOR: '#000',
  DB_HOST: 'localhost',
};
`,
    example: `APP_NAME=Shop
# The port to listen on.
APP_PORT=8080
APP_DEBUG=true
APP_COLOR="#000"
DB_HOST=localhost
# DB_PASSWORD=
`,
    config: `APP_NAME="My shop
APP_PORT=3000
APP_DEBUG=flase
APP_COLOR=#ff8800
DB_HOTS=db.internal
`,
  },
};
