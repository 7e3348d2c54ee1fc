import {execFileSync} from 'node:child_process';
import os from 'node:os';

export function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** A busy machine only ever adds time, and can double it for a while. That moves a median more than this. */
export function lowerQuartile(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 2];
}

/** Runs each script in a fresh process, taking turns, and gives the lower quartile of each number it prints. */
export function interleave(scripts, rounds) {
  const samples = Object.fromEntries(Object.keys(scripts).map(name => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, args] of Object.entries(scripts)) {
      const output = execFileSync(process.execPath, args, {encoding: 'utf8', stdio: 'pipe'});
      samples[name].push(JSON.parse(output));
    }
  }
  const usual = runs => runs[0].map((_, index) => lowerQuartile(runs.map(run => run[index])));
  return Object.fromEntries(Object.entries(samples).map(([name, runs]) => [name, usual(runs)]));
}

export function printTable(title, header, rows) {
  console.log(`\n${title}\n`);
  for (const row of [header, header.map(() => '---'), ...rows])
    console.log(`| ${row.join(' | ')} |`);
}

export function printMachine() {
  const cpus = os.cpus();
  console.log(
    `Node ${process.versions.node}, ${os.platform()} ${os.arch()}, ${cpus.length} × ${cpus[0].model}`,
  );
}
