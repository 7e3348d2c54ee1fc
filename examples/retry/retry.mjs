// A tool that runs a command until it succeeds:
//   node retry.mjs -qn 5 npm test
import {spawnSync} from 'node:child_process';
import {setTimeout as sleep} from 'node:timers/promises';
import {defaults, option} from 'config-by-example';
import {fromEnv, fromFile, fromFlags, parseLayers} from 'config-by-example/layers';

const exampleConfig = defaults({
  tries: option(3, {
    flag: ['tries', 'n'],
    integer: true,
    min: 1,
    description: 'How often to run the command.',
  }),
  waitMs: option(100, {
    flag: ['wait-ms', 'w'],
    min: 0,
    description: 'The pause between two tries.',
  }),
  quiet: option(false, {flag: ['quiet', 'q'], description: 'Say nothing of a failed try.'}),
});

let command = [];
const usage = 'retry [options] <command...>';
const {tries, waitMs, quiet} = parseLayers(
  [
    fromFile('retry.yaml', {optional: true}),
    fromEnv({prefix: 'RETRY_'}),
    fromFlags(undefined, {usage, stopAtPositional: true, onRest: rest => (command = rest)}),
  ],
  {exampleConfig, exit: true},
);

process.exitCode = 1;
if (command.length === 0) console.error(`Usage: ${usage}`);
for (let count = 1; command.length > 0 && count <= tries && process.exitCode !== 0; count++) {
  if (count > 1) await sleep(waitMs);
  process.exitCode = spawnSync(command[0], command.slice(1), {stdio: 'inherit'}).status ?? 1;
  if (process.exitCode !== 0 && !quiet) console.error(`Try ${count} of ${tries} failed.`);
}
