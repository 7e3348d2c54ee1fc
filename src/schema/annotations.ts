import type {Settings, Shape} from '../core/shape';
import {entryAdvice} from './facts';
import {annotate} from './logic';
import {paragraphs} from './markdown-text';
import type {JSONSchema} from './types';

/** Holds what only editors read, until the schema is finished. No option can have this name. */
export const FOR_EDITORS = Symbol('for editors') as symbol & string;

function described(description: string, more?: JSONSchema): JSONSchema {
  return {description, [FOR_EDITORS]: {markdownDescription: paragraphs(description), ...more}};
}

/** The same schema, with more of the keywords that only editors read. */
export function forEditors(schema: JSONSchema, keywords: JSONSchema): JSONSchema {
  return annotate(schema, {[FOR_EDITORS]: {...(schema[FOR_EDITORS] as JSONSchema), ...keywords}});
}

export const NOT_OFFERED = {doNotSuggest: true};

export function deprecation(advice: string, description?: unknown): JSONSchema {
  const note = advice ? `Deprecated: ${advice}` : 'Deprecated.';
  const text = description ? `${description}\n\n${note}` : note;
  return {deprecated: true, ...described(text, {deprecationMessage: note})};
}

/** The note for a key of `deprecatedConfig`. */
export function entryDeprecation(settings: Settings, entry: string): JSONSchema {
  const target = settings.renames?.get(entry)?.target;
  return deprecation(target ? `renamed to "${target}".` : entryAdvice(settings, entry));
}

/** What an editor shows of an example's own rules: its description and its deprecation. */
export function notesOf({rules: {description, deprecated: advice}}: Shape): JSONSchema {
  if (advice !== undefined) return deprecation(advice, description);
  return description === undefined ? {} : described(description);
}
