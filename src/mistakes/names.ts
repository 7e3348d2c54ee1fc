import type {Explanation, FormatName, Slot} from '../support/source';
import {editsOf} from '../text/lines';
import {adviceFor, oddCharacter, oddCharactersIn} from './characters';

/** What is odd about the characters of a name. */
export function explainName(
  format: FormatName,
  text: string,
  {entry, node}: Slot,
): Explanation | undefined {
  if (!entry) return undefined;
  const {key} = entry;
  // Between braces, YAML takes `host:x` for a name with no value.
  const colons =
    format === 'YAML' && node.start === node.end
      ? editsOf(text, key, /(?<=^[\w.-]+):(?=[^\s:])/g, ': ')
      : [];
  if (colons.length > 0)
    return {
      cause: 'A space is missing after the colon',
      advice: 'Add it',
      range: key,
      edits: colons,
    };

  const odds = oddCharactersIn(text, key);
  const [first] = odds;
  const name = entry.name.replace(
    /[^ -~]/g,
    character => oddCharacter(character)?.meant ?? character,
  );
  // A name that is all in another script is no look-alike.
  if (!first || !/[a-z]/i.test(entry.name) || /[^ -~]/.test(name)) return undefined;
  const mended = {advice: adviceFor(first), range: first, edits: odds};
  if (format !== 'YAML' || first.start > key.start || !/^[ -]$/.test(first.meant))
    return {
      ...mended,
      cause: `The name has ${first.name} in it`,
      name: name.replace(/^(["'])(.+)\1$/, '$2').trim(),
    };
  const how = first.meant === ' ' ? 'is indented' : 'starts';
  return {
    ...mended,
    cause: `This line ${how} with ${first.name}, which YAML takes for a part of the name`,
  };
}
