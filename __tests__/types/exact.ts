// Run by tsc with exactOptionalPropertyTypes too. What may be `undefined` at run time has to compile.
import {
  type ConfigOf,
  defaults,
  multipleValidOptions,
  option,
  parse,
  validate,
  validateCLIOptions,
} from 'config-by-example';
import {fromEnv, fromFile, fromFlags, parseLayers} from 'config-by-example/layers';
import type * as JestValidate from 'jest-validate';
import type minimist from 'minimist';

declare const text: string | undefined;
declare const switched: boolean | undefined;
declare const isSecret: boolean;
declare const theirs: JestValidate.ValidationOptions;
declare const flags: minimist.Opts;

const exampleConfig = {host: option('a', {default: text, description: text, message: text})};
export const config: ConfigOf<typeof exampleConfig> = {host: text};
validate(config, theirs);
validateCLIOptions({}, flags, [], {strict: switched, comment: text});
parseLayers(
  [
    fromFile('a.json', {optional: switched, coerce: switched, strict: switched}),
    fromEnv({prefix: '', strict: switched}),
    fromFlags([], {version: text, strict: switched}),
    {config, source: text, coerce: switched, strict: switched},
  ],
  {exampleConfig, strict: switched},
);

type Sure<Config> = {[Name in keyof Config]-?: object extends Pick<Config, Name> ? never : Name};
export const parsed = parse(config, {
  exampleConfig: defaults({
    filled: 'a',
    open: option('a', {secret: false}),
    texts: multipleValidOptions('a', 'b'),
    switches: multipleValidOptions(true, false),
    groups: multipleValidOptions({a: 1}, {a: 2}),
    lists: multipleValidOptions(['a'], ['b']),
    hidden: option('a', {secret: isSecret}),
    old: option('a', {deprecated: text}),
  }),
});
type SureNames = Sure<typeof parsed>[keyof typeof parsed];
true satisfies [SureNames, 'filled' | 'open'] extends ['filled' | 'open', SureNames] ? true : false;
