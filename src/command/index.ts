import {run} from './run';

/** The executable calls this. It ends the process. */
export function main(version: string): void {
  const {stdout, stderr} = process;

  // What a JS config prints must not end up inside our JSON.
  const writeOut = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr) as typeof stdout.write;
  // A reader such as `head` may close the pipe early. The verdict stands.
  stdout.on('error', () => {});

  // Stays if a JS config never finishes loading.
  process.exitCode = 2;
  process.once('beforeExit', () =>
    stderr.write('A JS config waits for something that never happens.\n'),
  );

  void run(process.argv.slice(2), version).then(output => {
    // A timer that a JS config left behind must not keep the command alive.
    writeOut(output.stdout ?? '', () =>
      stderr.write(output.stderr ?? '', () => process.exit(output.exitCode)),
    );
  });
}
