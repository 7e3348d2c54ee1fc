type Stream = 'stdout' | 'stderr';

/** Node writes to a full pipe in the background, and an exit would cut that short. */
export function writeAtOnceTo(name: Stream): void {
  const stream = globalThis.process?.[name] as
    {_handle?: {setBlocking?(is: boolean): void}} | undefined;
  stream?._handle?.setBlocking?.(true);
}

/** Returns only where there is no process to exit. */
export function exitWith(code: number, name: Stream, text: string): void {
  const {process} = globalThis;
  if (typeof process?.exit !== 'function' || !process[name]) return;
  writeAtOnceTo(name);
  // The reader may have gone, as `head` does.
  process[name].on('error', () => {}).write(text.endsWith('\n') ? text : `${text}\n`);
  process.exit(code);
}
