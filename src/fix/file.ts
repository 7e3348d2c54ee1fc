import type {Settings} from '../core/shape';
import type {FileReading} from '../files/reader';
import {inspectFile} from '../layers/inspect-file';
import type {Inspect} from './rounds';
import {type Fixed, fixText, type Original} from './text';

/** Fixes what was read from a file, in memory. */
export function fixReading(
  original: Original,
  settings: Settings,
  {guess = false, envPrefix}: {guess?: boolean; envPrefix?: string},
): Fixed {
  const inspect: Inspect = (file, mostIssues) =>
    inspectFile(file, {...settings, mostIssues}, envPrefix);
  return fixText(original, settings, inspect, guess);
}

/** `undefined` for a file that has no text to fix. */
export function originalOf(read: FileReading): Original | undefined {
  const {content, saved} = read;
  // TypeScript that this Node can't run still has its literals.
  const run = 'fault' in read && read.fault.kind === 'unreadable' ? undefined : read;
  return content && saved && {content, saved: saved.saved, run};
}
