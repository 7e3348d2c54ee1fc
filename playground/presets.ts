export interface State {
  format: keyof typeof PRESETS;
  example: string;
  config: string;
}

export const PRESETS = {
  yaml: {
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
