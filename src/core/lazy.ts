import type * as Flags from './flags';
import type * as Messages from './report';
import type * as FlagMessages from './report/flags';

// Node parses all of a file that it loads, used or not. So the build keeps these apart from the entry.

let loadedMessages: typeof Messages | undefined;

export function flags(): typeof Flags {
  return require('./flags') as typeof Flags;
}

export function flagMessages(): typeof FlagMessages {
  return require('./report/flags') as typeof FlagMessages;
}

export function messages(): typeof Messages {
  return (loadedMessages ??= require('./report') as typeof Messages);
}
