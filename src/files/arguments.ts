import {hostMistake} from '../core/support';

export function assertFileArguments(
  caller: string,
  path: unknown,
  at: unknown,
  text?: unknown,
): void {
  if (typeof path !== 'string' || path === '')
    throw hostMistake(`${caller}() needs the path of a file.`);
  if (!Array.isArray(at))
    throw hostMistake(`the "at" of ${caller}() must be an array of keys, such as ['jest'].`);
  if (text !== undefined && typeof text !== 'string')
    throw hostMistake(`the "text" of ${caller}() must be a string.`);
}
