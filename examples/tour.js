// `npm start`: runs tally on a config with everyday mistakes, then on the corrected one.
// `npm start -- my-config.json` runs it on a file of your own.
const {spawnSync} = require('node:child_process');
const path = require('node:path');

function tally(cwd, ...args) {
  console.log(`\n$ tally ${args.join(' ')}\n`);
  return spawnSync(process.execPath, [path.join(__dirname, 'tally', 'tally.js'), ...args], {
    cwd,
    stdio: 'inherit',
  }).status;
}

const own = process.argv.slice(2);
if (own.length > 0) {
  // npm runs scripts in the project's folder, and says where it was called from.
  process.exitCode = tally(
    process.env.INIT_CWD,
    ...(own[0].startsWith('-') ? own : ['--config', ...own]),
  );
} else {
  const root = path.join(__dirname, '..');
  const mistaken = tally(root, '--config', 'examples/tally/mistakes.yaml', '--quite');
  const corrected = tally(root, '--config', 'examples/tally/corrected.yaml');
  process.exitCode = mistaken === 1 && corrected === 0 ? 0 : 1;
}
