import type * as Flags from './flags-bundle';
import type * as Messages from './messages-bundle';

// Node parses all of a file that it loads, used or not. So the build keeps these apart from the entry.

let loadedMessages: typeof Messages | undefined;

export function flags(): typeof Flags {
  return require('./flags-bundle') as typeof Flags;
}

export function messages(): typeof Messages {
  return (loadedMessages ??= require('./messages-bundle') as typeof Messages);
}
