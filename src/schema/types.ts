/** A JSON Schema, as plain data. */
export type JSONSchema = {[keyword: string]: unknown};

type StandardResult<Output> =
  | {readonly value: Output; readonly issues?: undefined}
  | {
      readonly issues: ReadonlyArray<{
        readonly message: string;
        readonly path: ReadonlyArray<string | number>;
      }>;
    };

type ToJSONSchema = (options: {readonly target: string}) => JSONSchema;

/** Standard Schema v1, with its `jsonSchema` part. */
export interface StandardSchema<Input, Output> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output>;
    readonly jsonSchema: {readonly input: ToJSONSchema; readonly output: ToJSONSchema};
    /** For the compiler alone. */
    readonly types?: {readonly input: Input; readonly output: Output} | undefined;
  };
}

export type SampleFormat = 'yaml' | 'toml' | 'jsonc' | 'env';
