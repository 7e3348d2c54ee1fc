import type {Settings, Shape} from '../core/shape';
import {entryAdvice} from './facts';
import type {JSONSchema} from './types';

/** Holds what only editors read, until the schema is finished. No option can have this name. */
export const FOR_EDITORS = Symbol('deprecationMessage') as symbol & string;

export function deprecation(advice: string, description?: unknown): JSONSchema {
  const note = advice ? `Deprecated: ${advice}` : 'Deprecated.';
  return {
    deprecated: true,
    description: description ? `${description}\n\n${note}` : note,
    [FOR_EDITORS]: note,
  };
}

/** The note for a key of `deprecatedConfig`. */
export function entryDeprecation(settings: Settings, entry: string): JSONSchema {
  const target = settings.renames?.get(entry)?.target;
  return deprecation(target ? `renamed to "${target}".` : entryAdvice(settings, entry));
}

/** What an editor shows of an example's own rules: its description and its deprecation. */
export function notesOf({rules: {description, deprecated: advice}}: Shape): JSONSchema {
  if (advice !== undefined) return deprecation(advice, description);
  return description === undefined ? {} : {description};
}
