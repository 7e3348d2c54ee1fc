import type {Settings} from '../core/shape';
import type {Issue} from '../core/support';
import {isFatal} from '../core/walk';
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
  // An edit is proven by the errors that it leaves, so `severity: 'warning'` applies only to the result.
  const lowered = new WeakSet<Issue>();
  const inspect: Inspect = (file, mostIssues) => {
    const examined = inspectFile(file, {...settings, mostIssues, onlyWarns: false}, envPrefix);
    for (const {issue, finding} of examined)
      if (settings.onlyWarns && !isFatal(finding)) lowered.add(issue);
    return examined;
  };
  const fixed = fixText(original, settings, inspect, guess);
  const issues = fixed.issues.map((one): Issue =>
    lowered.has(one) ? {...one, severity: 'warning'} : one,
  );
  return {...fixed, issues};
}

/** `undefined` for a file that has no text to fix. */
export function originalOf(read: FileReading): Original | undefined {
  const {content, saved} = read;
  // TypeScript that this Node can't run still has its literals.
  const run = 'fault' in read && read.fault.kind === 'unreadable' ? undefined : read;
  return content && saved && {content, saved: saved.saved, run};
}
