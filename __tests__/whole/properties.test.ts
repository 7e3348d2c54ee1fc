import {inspect} from 'node:util';
import Ajv from 'ajv';
import * as library from 'config-by-example';
import {check, formatIssues, listOf, mapOf, option, renamedTo, validate} from 'config-by-example';
import {toJSONSchema} from 'config-by-example/schema';
import fc from 'fast-check';
import {brief, capture, deepFreeze} from '../support';
import {generate} from '../support/examples';
import {randomFrom} from '../support/random';

const SEED = Number(process.env.SEED ?? 7);

/** Calls `test` with generated options and configs. An example whose default came out wrong is passed over. */
function forEachCase(examples, test) {
  const random = randomFrom(SEED);
  const verdicts = {true: 0, false: 0};
  for (let round = 0; round < examples; round++) {
    const {options, makeConfig} = generate(random, library);
    const configs = Array.from({length: 12}, () => deepFreeze(makeConfig()));
    const {error, result: results} = capture(() =>
      [{}, ...configs].map(config => check(config, options)).slice(1),
    );
    if (/breaks its own rules/.test(error?.message)) continue;
    expect(error).toBeUndefined();
    const testOne = test(options);
    configs.forEach((config, index) => {
      verdicts[results[index].isValid]++;
      try {
        testOne(config, results[index]);
      } catch (failure) {
        if (/breaks its own rules/.test(failure.message)) return;
        failure.message += `\n${inspect({options, config}, {depth: 12, breakLength: 200, compact: 9})}`;
        throw failure;
      }
    });
  }
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(examples);
}

test('Ajv, in strict mode, agrees with check() on every config', () => {
  const ajv = new Ajv({strict: true, ownProperties: true, code: {optimize: false}});
  let laxer = 0;
  forEachCase(600, options => {
    const accepts = ajv.compile(toJSONSchema(options));
    return (config, {isValid}) => {
      if (accepts(config) === isValid) return;
      // A schema can't tell which alternative fits best. Like `validate`, it is content with any.
      const {error} = capture(() => validate(config, {deep: true, ...options}));
      expect([isValid, error]).toEqual([false, undefined]);
      laxer++;
    };
  });
  expect(laxer).toBeLessThan(100);
});

test('a parsed config, parsed again, comes back equal and with no rename', () => {
  forEachCase(600, options => (config, first) => {
    if (!first.isValid) return;
    const second = check(first.config, options);
    expect([second.isValid, second.config]).toEqual([true, first.config]);
    expect(second.issues.filter(({message}) => message.includes('renamed'))).toEqual([]);
  });
});

test('validate() finds the mistakes that check() finds, in the same words', () => {
  let compared = 0;
  forEachCase(1200, given => (config, {issues}) => {
    const options = {deep: true, ...given};
    // jest-validate's own ways with these two are for `validate` alone.
    const isDeprecating = Object.keys(given.deprecatedConfig ?? {}).some(name => name !== 'was');
    if (!options.deep || isDeprecating || config?.constructor !== Object) return;
    const warned = [];
    const {error} = capture(() =>
      validate(config, {...options, onWarning: (_, one) => warned.push(one)}),
    );
    if (error instanceof TypeError) throw error;
    const said = all =>
      all
        .map(({message}) => message)
        .filter(text => !/turn it off/.test(text))
        .sort();
    if (issues.length < 100)
      expect(said([...warned, ...(error?.issues ?? [])])).toEqual(said(issues));
    compared++;
  });
  expect(compared).toBeGreaterThan(1000);
});

test('strict never reports less', () => {
  forEachCase(600, options => config => {
    const [lenient, strict] = [false, true].map(strict =>
      brief(check(config, {...options, strict}).issues),
    );
    // Under a deprecated key, jest-validate takes an array's indexes for options, and strict does not.
    const lost = lenient.filter(
      issue => !strict.includes(issue) && !/^unknown .*\.\d+$/.test(issue),
    );
    expect(
      options.deprecatedConfig ? lost : lenient.filter(issue => !strict.includes(issue)),
    ).toEqual([]);
  });
});

test('a name that some alternative declares is never called a typing mistake', () => {
  const names = fc.uniqueArray(
    fc.constantFrom('path', 'paths', 'bucket', 'buckets', 'Bucket', 'port', 'sort'),
    {minLength: 1},
  );
  const groupOf = keys => Object.fromEntries(keys.map(key => [key, 'x']));
  fc.assert(
    fc.property(
      fc.array(names, {minLength: 2, maxLength: 3}),
      names,
      fc.boolean(),
      fc.boolean(),
      (forms, typed, isTagged, isNested) => {
        const wrap = (group, type) => ({
          ...(isTagged && {type}),
          ...(isNested ? {inner: group} : group),
        });
        const store = library.multipleValidOptions(
          ...forms.map((keys, index) => wrap(groupOf(keys), library.oneOf(`t${index}`))),
        );
        const {issues} = check({store: wrap(groupOf(typed), 't0')}, {exampleConfig: {store}});
        const declared = issues.filter(({path}) => forms.flat().includes(path.at(-1)));
        expect(formatIssues(declared)).not.toMatch(/typing mistake|Did you mean/);
        for (const {message} of declared) expect(message).toContain('It belongs to');
      },
    ),
    {seed: SEED, numRuns: 500},
  );
});

const KEYS = fc.oneof(
  fc.constantFrom(
    'name',
    'db',
    'list',
    'map',
    'pin',
    'pni',
    'old',
    '__proto__',
    'constructor',
    '//',
  ),
  fc.string(),
);
const ANYTHING = fc.anything({
  key: KEYS,
  maxDepth: 3,
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
  withUnicodeString: true,
});
const pin = option('0000', {secret: true, pattern: /^\d+$/, test: value => `Bad: ${value}`});
const OPTIONS = {
  exampleConfig: {
    name: option('a', {default: 'b'}),
    pin,
    db: {pin, list: [1]},
    list: listOf({pin}),
    map: mapOf({pin}),
  },
  deprecatedConfig: {
    old: renamedTo('db.pin', String),
    'db.list': config => JSON.stringify(config.db.pin),
  },
};

test('on anything at all, check() throws nothing, changes nothing, and gives issues that survive JSON', () => {
  fc.assert(
    fc.property(
      fc.clone(fc.oneof(ANYTHING, fc.dictionary(KEYS, ANYTHING)), 2),
      fc.boolean(),
      ([config, twin], strict) => {
        const {issues} = check(config, {...OPTIONS, strict});
        expect(inspect(config, {depth: 9})).toBe(inspect(twin, {depth: 9}));
        expect(JSON.parse(JSON.stringify(issues))).toEqual(issues);
        expect(formatIssues(issues).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
        expect(issues.filter(({message}) => message.includes('could not be read'))).toEqual([]);
      },
    ),
    {seed: SEED, numRuns: 1000},
  );
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test('a secret appears in no output, wherever it is typed', () => {
  const steps = fc.array(fc.constantFrom('db', 'bd', 'list', 'map', 'other', 0), {maxLength: 3});
  const name = fc.constantFrom('pin', 'pni', 'PIN', 'pins', 'db.pin', 'old', 'password', 'api_key');
  const secret = fc.constantFrom('xyzzy', ['xyzzy'], {inner: 'xyzzy'}, new Set(['xyzzy']));
  fc.assert(
    fc.property(steps, name, secret, (path, key, value) => {
      const config = [...path, key].reduceRight(
        (inner, step) => (step === 0 ? [inner] : {[step]: inner}),
        value,
      );
      const {issues} = check(config, OPTIONS);
      expect(JSON.stringify(issues) + formatIssues(issues)).not.toContain('xyzzy');
    }),
    {seed: SEED, numRuns: 1500},
  );
});
