// `npm start`: a check, a fix and a layered service. `npm start -- my-config.json` runs tally on a file of your own.
const {spawnSync} = require('node:child_process');
const path = require('node:path');

function run(name, script, args, {cwd, env = {}}) {
  const variables = Object.entries(env).map(([variable, value]) => `${variable}=${value}`);
  console.log(`\n$ ${[...variables, name, ...args].join(' ')}\n`);
  return spawnSync(process.execPath, [path.join(__dirname, script), ...args], {
    cwd,
    env: {...process.env, ...env},
    stdio: 'inherit',
  }).status;
}

const tally = (cwd, ...args) => run('tally', 'tally/tally.js', args, {cwd});
const server = (env, ...args) =>
  run('server', 'server/server.mjs', args, {cwd: path.join(__dirname, 'server'), env});

const own = process.argv.slice(2);
if (own.length > 0) {
  // npm runs scripts in the project's folder, and says where it was called from.
  process.exitCode = tally(
    process.env.INIT_CWD,
    ...(own[0].startsWith('-') ? own : ['--config', ...own]),
  );
} else {
  const folder = path.join(__dirname, 'tally');
  console.log('1. A tool checks its config.');
  const checked = tally(folder, '--config', 'mistakes.yaml');
  console.log('\n2. It offers to mend it, comments and all.');
  const fixed = tally(folder, '--config', 'mistakes.yaml', '--fix');
  console.log('\n3. A service takes a file, a .env, variables and flags.');
  const refused = server({APP_PROT: '80', APP_STORAGE_TYPE: 's3'}, '--timeout', '5');
  const explained = server({APP_PORT: '8001'}, '--port', '8002', '--print-config');
  process.exitCode = String([checked, fixed, refused, explained]) === '1,0,1,0' ? 0 : 1;
}
