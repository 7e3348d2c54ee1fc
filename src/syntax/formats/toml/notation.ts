import {type Group, isEmpty, isGroup, nest, type Path} from '../../../core/support';
import {HASH_COMMENTS, type Notation} from '../../text/notation';
import {ANY_NAME_FORM, isSentence} from '../../text/prose';
import {holdsGroups, writeKey, writeValue} from '../../text/write';

/** The names of a path, as a header or a dotted key has them. */
export function dottedName(path: Path): string {
  return path
    .flatMap(key => (typeof key === 'string' ? writeKey(TOML_NOTATION, key) : []))
    .join('.');
}

/** An option below the header of its table. */
function withHeader(path: Path, value: unknown): string {
  const lastName = path.findLastIndex(key => typeof key === 'string');
  const names = path.slice(0, lastName);
  const pairs = nest(path.slice(names.length), value) as Group;
  const [name, inner] = Object.entries(pairs)[0] ?? [];
  const isTable = holdsGroups(inner) || (isGroup(inner) && !isEmpty(inner));
  const table = isTable ? [...names, name as string, ...(Array.isArray(inner) ? [0] : [])] : names;
  const header = dottedName(table);
  const lines = Object.entries(isTable ? ([inner].flat()[0] as Group) : pairs).map(
    ([key, one]) => `${writeKey(TOML_NOTATION, key)} = ${writeValue(TOML_NOTATION, one)}`,
  );
  const heading = typeof table.at(-1) === 'number' ? `[[${header}]]` : `[${header}]`;
  return [...(header ? [heading] : []), ...lines].join('\n');
}

/** Between two bare names, a dot is left to them. To try it both ways would double the work at each dot. */
const DOT = String.raw`(?!(?<!["'>])\.[\w$@])\.`;

export const TOML_NOTATION: Notation = {
  name: 'TOML',
  comments: HASH_COMMENTS,
  nesting: 'tables',
  assign: ' = ',
  quotes: `"'`,
  hasRawQuotes: true,
  lacksNull: true,
  isBareName: name => /^[\w-]+$/.test(name),
  option: withHeader,
  optionLine: new RegExp(`^((?:${ANY_NAME_FORM})(?:${DOT}(?:${ANY_NAME_FORM}))*) *= *(.+)$`),
  // The parser refuses prose by itself, unless a label has a bare value.
  isProse: ({name, value}) =>
    /^["']/.test(name) ? isSentence(value) : /^(?:defaults?|examples?)$/i.test(name),
};
