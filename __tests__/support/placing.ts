import {check, tupleOf} from 'config-by-example';
import {readConfigFile, sourceFile} from 'config-by-example/files';
import {fileWith} from '.';

function* pathsIn(value, path = []) {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, inner] of Object.entries(value)) {
    const next = [...path, Array.isArray(value) ? Number(key) : key];
    yield [next, inner];
    yield* pathsIn(inner, next);
  }
}

/** An example that checks only the way to one option, and takes it for `last`, or lacks it. */
function exampleAlong(value, [key, ...rest], last) {
  const inner = rest.length > 0 ? exampleAlong(value[key], rest, last) : last;
  if (Array.isArray(value))
    return tupleOf(...value.map((_, index) => (index === key ? inner : null)));
  const others = Object.keys(value)
    .filter(name => name !== key)
    .map(name => [name, null]);
  return Object.fromEntries([...others, inner === undefined ? ['unused', null] : [key, inner]]);
}

/**
 * Breaks each option of a file in turn, by its name and by its type, and checks against the text
 * that the issue points at that key or value. Renaming the key there has to rename that very option.
 */
export async function expectEveryOptionPlaced(name, text, config = undefined) {
  const file = fileWith(name, text);
  const isData = config === undefined;
  config ??= (await readConfigFile(file)).config;
  const offsetOf = (path, last) => {
    const exampleConfig = exampleAlong(config, path, last);
    const {issues} = check(config, {exampleConfig, source: sourceFile(file)});
    expect(issues.map(issue => issue.path)).toEqual([path]);
    const {line, column} = issues[0].location;
    return text
      .split('\n')
      .slice(0, line - 1)
      .reduce((sum, {length}) => sum + length + 1, column - 1);
  };
  const edited = async (offset, insert) =>
    (await readConfigFile(fileWith(name, text.slice(0, offset) + insert + text.slice(offset))))
      .config;
  const at = (root, path) => path.reduce((value, key) => value?.[key], root);

  const options = [...pathsIn(config)];
  expect(options.length).toBeGreaterThan(5);
  for (const [path, value] of options) {
    const key = path.at(-1);
    if (typeof key === 'string') {
      const offset = offsetOf(path, undefined);
      const start = offset + Number(/["']/.test(text[offset]));
      expect([path, text.slice(start, start + key.length)]).toEqual([path, key]);
      // A TOML table is named in many places, so renaming one of them splits it.
      if (isData && typeof value !== 'object')
        expect(at(await edited(start, 'Z'), [...path.slice(0, -1), `Z${key}`])).toEqual(value);
    }
    const offset = offsetOf(path, Symbol('fits nothing'));
    const typed = text.slice(offset);
    if (typeof value === 'object') {
      const first = Object.keys(value)[0] ?? '';
      expect([
        path,
        /^[[{-]|^<</.test(typed) ||
          typed.replace(/^"/, '').startsWith(first) ||
          typed.startsWith(key),
      ]).toEqual([path, true]);
    } else if (typeof value === 'string' && isData) {
      expect(at(await edited(offset + Number(/^["']/.test(typed)), 'Z'), path)).toBe(`Z${value}`);
    } else {
      expect([path, typed.replace(/^["']/, '').startsWith(String(value))]).toEqual([path, true]);
    }
  }
}
