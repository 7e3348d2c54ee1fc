import {inspect} from '../calls/run';
import type {FileReading} from '../files/reader';
import {gatherEnvFile, isNestedEnvFile} from '../layers/gather';
import type {Settings} from '../shape/settings';
import type {Inspect} from './rounds';
import {type Fixed, fixText, type Original} from './text';

/** Fixes what was read from a file, in memory. */
export function fixReading(
  original: Original,
  settings: Settings,
  guess: boolean,
  envPrefix: string | undefined,
): Fixed {
  const inspectFile: Inspect = (file, mostIssues) => {
    const {config, source} = isNestedEnvFile(file, envPrefix)
      ? gatherEnvFile(file, settings, envPrefix)
      : file;
    return inspect(config, {...settings, mostIssues, options: {...settings.options, source}});
  };
  return fixText(original, settings, inspectFile, guess);
}

/** `undefined` for a file that has no text to fix. */
export function originalOf(read: FileReading): Original | undefined {
  const {content, saved} = read;
  // TypeScript that this Node can't run still has its literals.
  const run = 'fault' in read && read.fault.kind === 'unreadable' ? undefined : read;
  return content && saved && {content, saved: saved.saved, run};
}
