import type * as Report from './report';

let loaded: typeof Report | undefined;

/** All wording and suggestions. The build keeps them in a file that a valid config never loads. */
export function report(): typeof Report {
  return (loaded ??= require('./report') as typeof Report);
}
