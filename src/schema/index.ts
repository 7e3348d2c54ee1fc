import {check, formatIssues} from '../core';
import {settingsOf} from '../core/shape';
import {hostMistake, isError} from '../core/support';
import type {ConfigOf, ParsedConfig, ValidationOptions} from '../index';
import {isDialect, writeSchema} from './json-schema';
import {writeMarkdown} from './markdown';
import {writeSample} from './sample-file';
import type {JSONSchema, SampleFormat, StandardSchema} from './types';

export type {JSONSchema, SampleFormat, StandardSchema};

/**
 * A draft-07 JSON Schema, for editors, that accepts what `check` calls valid under the same options.
 * An editor marks unknown options only if `options.strict` is set.
 *
 * @param settings.editor Adds the keywords that only editors read, such as `deprecationMessage`.
 */
export function toJSONSchema(
  options: ValidationOptions<object>,
  settings?: {editor?: boolean | undefined},
): JSONSchema {
  return writeSchema(
    settingsOf(options, 'toJSONSchema'),
    'draft-07',
    settings?.editor ? 'editor' : 'validator',
  );
}

/**
 * A Standard Schema whose issues are the errors of `check` and whose value is that of `parse`.
 * Warnings go to `options.onWarning`, if there is one.
 */
export function toStandardSchema<Example extends object, IsPartial extends boolean = false>(
  options: ValidationOptions<Example> & {partial?: IsPartial},
): StandardSchema<
  true extends IsPartial ? ParsedConfig<Example, true> : ConfigOf<Example>,
  ParsedConfig<Example, IsPartial>
> {
  settingsOf(options, 'toStandardSchema');
  const jsonSchema = (side: 'input' | 'output', {target}: {target: string}): JSONSchema => {
    if (!isDialect(target))
      throw hostMistake(
        `the JSON Schema target "${target}" is not supported. Use draft-07 or draft-2020-12.`,
      );
    return writeSchema(settingsOf(options, 'toStandardSchema'), target, side);
  };
  return {
    '~standard': {
      version: 1,
      vendor: 'config-by-example',
      validate(value) {
        const {isValid, issues, config} = check(value, options);
        for (const issue of issues)
          if (!isError(issue)) options.onWarning?.(formatIssues([issue], options), issue);
        return isValid ? {value: config} : {issues: issues.filter(isError)};
      },
      jsonSchema: {
        input: how => jsonSchema('input', how),
        output: how => jsonSchema('output', how),
      },
    },
  };
}

/** One Markdown page of every option: its type, default, rules, description, example and variable. */
export function toMarkdown(
  options: ValidationOptions<object>,
  {envPrefix}: {envPrefix?: string | undefined} = {},
): string {
  return writeMarkdown(settingsOf(options, 'toMarkdown'), envPrefix);
}

/** The file that a new user starts from: required options are set, and the rest commented out. */
export function toSampleFile(
  options: ValidationOptions<object>,
  settings: {format: SampleFormat; envPrefix?: string | undefined},
): string {
  if (!['yaml', 'toml', 'jsonc', 'env'].includes(settings?.format))
    throw hostMistake('toSampleFile() needs a format: yaml, toml, jsonc or env.');
  const {format, envPrefix} = settings;
  return writeSample(settingsOf(options, 'toSampleFile'), format, envPrefix ?? '');
}
