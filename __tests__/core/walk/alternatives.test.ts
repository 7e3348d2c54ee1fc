import {
  check,
  formatIssues,
  listOf,
  multipleValidOptions as M,
  oneOf,
  option,
  parse,
  tupleOf,
  validate,
} from 'config-by-example';
import {capture} from '../../support';

const required = example => option(example, {required: true});
const storage = M(
  {type: required(oneOf('s3')), bucket: required('b'), region: 'eu'},
  {type: required(oneOf('disk')), path: required('/data')},
);
const plugins = listOf(M('name', tupleOf(oneOf('npm'), {npmPublish: true}), tupleOf('other', {})));
const exampleConfig = {storage, plugins};

const told = (config, options = {}) =>
  check(config, {exampleConfig, ...options}).issues.map(
    ({severity, message}) => `${severity}: ${message}`,
  );

test('when the tag names no alternative, then that is the one issue', () => {
  const {issues} = check({storage: {type: 'dsik'}}, {exampleConfig});
  expect(issues).toMatchObject([{code: 'value', path: ['storage', 'type'], suggestion: 'disk'}]);
  expect(issues[0].message).toBe(
    'Option "storage.type" must be one of "s3" or "disk", but is "dsik". Did you mean "disk"?',
  );
});

test('when the tag is left out, then all its values are offered', () => {
  expect(told({storage: {path: '/x'}})).toEqual([
    'error: Option "storage.type" is required, but is not set. It must be one of "s3" or "disk".',
  ]);
});

test("when an option is another alternative's, then its owner is named", () => {
  expect(told({storage: {type: 'disk', bucket: 'b'}})).toEqual([
    'warning: Unknown option "storage.bucket". It belongs to "s3", and applies only when "storage.type" is that.',
    'error: Option "storage.path" is required, but is not set.',
  ]);
});

test('when the tag rules an alternative out, then no hint leads into it', () => {
  const [issue] = check({storage: {type: 'disk', path: '/', buckt: 'b'}}, {exampleConfig}).issues;
  expect(issue.suggestion).toBeUndefined();
  expect(formatIssues([issue])).toContain('The options of "storage" are "path" and "type".');
});

test('when a layer has no tag, then its names tell the alternative', () => {
  const config = {storage: {bucket: 5}};
  expect(told(config, {partial: true})).toEqual([
    'error: Option "storage.bucket" must be text, but is the number 5.',
  ]);
  expect(check(config, {exampleConfig, partial: true})).toMatchObject({isValid: false, config});
});

test.each([false, true])(
  'when a catch-all takes the value, then the tagged one still gives the verdict (strict: %s)',
  strict => {
    expect(told({plugins: [['npm', {npmPublish: 'false'}]]}, {strict})).toEqual([
      'error: Option "plugins[0][1].npmPublish" must be true or false, but is the text "false". Did you mean false, without quotes?',
    ]);
    expect(told({plugins: [['npm', {npmPublsh: false}]]}, {strict})).toEqual([
      expect.stringMatching(/^error: Unknown option .* Did you mean "npmPublish"\?$/),
    ]);
    expect(told({plugins: [['git', {npmPublsh: false}]]}, {strict})).toEqual([]);
  },
);

test('in validate that only warns, and reaches no handler, which might throw', () => {
  const config = {plugins: [['npm', {npmPublish: 'false'}]]};
  const error = jest.fn();
  expect(capture(() => validate(config, {exampleConfig: {plugins}, error}))).toEqual({
    result: {hasDeprecationWarnings: false, isValid: true},
    warnings: [expect.stringContaining('must be of type')],
  });
  expect(error).not.toHaveBeenCalled();
  expect(() => parse(config, {exampleConfig: {plugins}})).toThrow('must be of type');
});

test('an unknown name counts against an alternative for more than a wrong value, but not than two', () => {
  // The first alternative lacks `port`, and the second takes another type for it.
  const two = {db: M({host: 'a'}, {host: 'a', port: 'a'})};
  expect(check({db: {host: 'x', port: 1}}, {exampleConfig: two}).issues).toMatchObject([
    {code: 'type', path: ['db', 'port']},
  ]);
  const three = {db: M({host: 'a', pool: 1}, {host: 'a', pool: 'a', port: 'a'})};
  expect(check({db: {host: 'x', pool: 1, port: 1}}, {exampleConfig: three}).issues).toMatchObject([
    {code: 'unknown', path: ['db', 'port']},
  ]);
});

test('an object that is used twice is checked as deeply as each of its places asks', () => {
  // Enough options that the walk remembers its visit.
  const many = Object.fromEntries(Array.from({length: 40}, (_, index) => [`n${index}`, 1]));
  const group = {...many, tags: ['a']};
  const shared = {...many, tags: [1]};
  const {error} = capture(() =>
    validate(
      {...many, plain: shared, marked: shared},
      {exampleConfig: {...many, plain: group, marked: option(group)}},
    ),
  );
  expect(error.issues.map(({path}) => path)).toEqual([['marked', 'tags', 0]]);
});
