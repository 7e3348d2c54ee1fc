import type {OddValue} from '../formats/odd-values';
import type {Edit, FormatName, Misreading, SourceNode} from '../support/source';
import {edit, editsOf, followsDash, lineAt} from '../text/lines';
import {quoted} from '../text/write';
import {oddCharacter, oddCharactersIn} from './characters';
import {WINDOWS_PATH} from './strings';

interface Scalar {
  format: FormatName;
  text: string;
  node: SourceNode & {kind: 'scalar'};
  typed: string;
  name: string;
}

type Found = Omit<Misreading, 'path' | 'read'> | undefined;

/** Why a value that parses is not what was meant, if it is not. A false alarm is worse than a miss. */
export function misreadingOf(
  format: FormatName,
  text: string,
  {path, read, node}: OddValue,
): Misreading | undefined {
  if (Number.isNaN(read) || node.kind !== 'scalar')
    return {
      cause: 'That is no usable number',
      advice: 'Give a number',
      range: node,
      isWrong: true,
      path,
      read,
    };
  const typed = text.slice(node.start, node.end);
  const scalar = {
    format,
    text,
    node,
    typed,
    name: String(path.findLast(key => typeof key === 'string')),
  };
  const found =
    misreadNumber(scalar) ??
    misreadEscape(scalar) ??
    invisibleInText(scalar) ??
    lineBreakInText(scalar) ??
    (format === 'YAML' ? misreadYaml(scalar) : undefined);
  return found && {...found, path, read};
}

function misreadNumber({format, node, typed}: Scalar): Found {
  const {value} = node;
  if (typeof value !== 'number') return undefined;
  const digits = /^[-+]?([1-9][\d_]{15,})$/.exec(typed)?.[1]?.replaceAll('_', '');
  if (
    !Number.isFinite(value)
      ? /\d/.test(typed)
      : digits !== undefined &&
        BigInt(digits) !== BigInt(Math.abs(value)) &&
        digits !== Math.abs(value).toLocaleString('en-US', {useGrouping: false})
  )
    return {
      cause: 'This is too long for a number, so its last digits are lost',
      advice: 'If it is an id, it has to be text, in quotes',
      range: node,
      isWrong: true,
    };
  if (format === 'YAML' && /^0[0-7]{3,4}$/.test(typed) && value > 7 && value === Number(typed))
    return {
      cause: 'YAML reads a number with a leading zero as decimal, not as octal',
      advice: 'For octal, start it with 0o. Otherwise remove the zero',
      range: node,
    };
  return undefined;
}

function lineBreakInText({format, node, typed}: Scalar): Found {
  if (format !== 'JSON5' || !typed.replace(/\\[^]/g, '').includes('\n')) return undefined;
  return {
    cause: 'This text goes on past the end of its line, which JSON5 does not allow',
    advice: 'Close its quote, or write \\n for a line break',
    range: node,
  };
}

const ESCAPES: Record<string, string> = {
  t: 'a tab',
  n: 'a line break',
  r: 'a carriage return',
  b: 'a backspace',
  f: 'a form feed',
};

function misreadEscape({format, node, typed, name}: Scalar): Found {
  const quote = typed.charAt(0);
  const hasEscapes =
    quote === '"' || (quote === "'" && (format === 'JavaScript' || format === 'JSON5'));
  if (!hasEscapes || !typed.includes('\\') || /^(?:"""|''')|\n/.test(typed)) return undefined;
  const inside = typed.slice(1, -1);
  const letters = [...inside.matchAll(/\\(?:u[\da-fA-F]{4}|(.))/g)].flatMap(([, letter = '']) =>
    /[\w.]/.test(letter) ? letter : [],
  );
  const isNamedPath =
    /(?:dir|directory|path|file|folder|root)s?$/i.test(name) &&
    /^[\w.-]+(?:\\[\w.-]{2,})+$/.test(inside);
  const isPath =
    (WINDOWS_PATH.test(inside) &&
      !/^.:\\[nt](?![a-z]{2})|^[QA]:|^\.+\\n(?![a-z]{2})/.test(inside)) ||
    isNamedPath;
  // No one wants a backspace, and JavaScript drops a backslash that starts no escape.
  const isPattern =
    /(?<!\\)\\b/.test(inside) ||
    (format !== 'YAML' && letters.some(letter => /[dwsDWS]/.test(letter)));
  const [letter] = isPath ? letters : isPattern ? letters.filter(one => !/[ntr]/.test(one)) : [];
  if (!letter) return undefined;
  const doubled = isPath
    ? inside.replace(inside.startsWith('\\\\') ? /\\/g : /\\\\?/g, '\\\\')
    : inside.replace(/\\./g, one => (/[\\"'/ntru]/.test(one.charAt(1)) ? one : `\\${one}`));
  return {
    cause: `In these quotes a backslash starts an escape, so \\${letter} is ${ESCAPES[letter] ?? 'not what it looks like'}`,
    advice: `If it is ${isPath ? 'a path' : 'a pattern'}, double each backslash`,
    range: node,
    edits: [edit(node.start + 1, node.end - 1, doubled)],
    value: doubled.replace(/\\(["'\\/])/g, '$1'),
    isGuess: true,
  };
}

/** In other scripts and in emoji these have their uses, so only otherwise plain text counts. */
function invisibleInText({text, node, typed}: Scalar): Found {
  const invisible = /[\u200b\u2060\ufeff\u200e\u200f\u202a-\u202e]|^\u00a0+|\u00a0+$/g;
  const {value} = node;
  if (typeof value !== 'string' || value.search(invisible) < 0) return undefined;
  const meant = value.replace(invisible, '');
  const odds = oddCharactersIn(text, node);
  const [first] = odds;
  if (!first || !/^[ -~]+$/.test(meant) || typed.includes('\n')) return undefined;
  const edits = odds.map(({start, end}) => edit(start, end, ''));
  return {
    cause: `This text has ${first.name} in it`,
    advice: 'Unless you mean it, remove it',
    range: first,
    edits,
    value: meant,
    isGuess: true,
  };
}

function misreadYaml({text, node, typed}: Scalar): Found {
  const after = text
    .slice(node.end, Math.min(lineAt(text, node.end).end, node.end + 2000))
    .trimEnd();
  const guess = (
    cause: string,
    advice: string,
    mended: Edit,
    value: string,
    more?: Partial<Misreading>,
  ): Found => ({cause, advice, range: mended, edits: [mended], value, isGuess: true, ...more});

  const hash = typed === '' ? /^ +(#[^\s#]+)(?: +#.*)?$/.exec(after)?.[1] : undefined;
  const isColour = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(hash ?? '');
  // A word such as `#TODO` is a note. One with digits or dashes in it is more likely a value.
  if (hash && (isColour || /^#(?=.*[a-z])(?=.*[\d_-])/i.test(hash))) {
    const start = text.indexOf('#', node.end);
    const mended = edit(start, start + hash.length, quoted(hash));
    return guess(
      'A # starts a comment, so this option is not set',
      'If it is the value, put it in quotes',
      mended,
      hash,
      {needsText: !isColour},
    );
  }
  const anchor =
    typed === ''
      ? /(?<=[:-] +)&(\S+)$/.exec(text.slice(lineAt(text, node.start).start, node.start))
      : null;
  if (anchor && !text.includes(`*${anchor[1]}`)) {
    const mended = edit(node.start - anchor[0].length, node.start, quoted(anchor[0]));
    return guess(
      'YAML takes text that starts with & for an anchor',
      'If it is the value, put it in quotes',
      mended,
      anchor[0],
      {needsText: true},
    );
  }
  if (typeof node.value !== 'string' || /^["'|>]/.test(typed)) return undefined;
  if (/^ #\d+\b/.test(after) && /[a-z]$/i.test(typed) && !typed.includes('\n')) {
    const whole = typed + after;
    return guess(
      'A # after a space starts a comment, so the text ends there',
      'If it goes on, put it in quotes',
      edit(node.start, node.start + whole.length, quoted(whole)),
      whole,
    );
  }
  if (/^[“„‘][^“”‘’]*[”“’]$/.test(typed))
    return {
      cause: `YAML does not take ${oddCharacter(typed.charAt(0))?.name} for a quote, so the curly quotes become part of the text`,
      advice: 'Use straight quotes, unless you mean that',
      range: node,
    };
  const dash = /\n +- /.exec(typed);
  if (dash && followsDash(text, node.start)) {
    const edits = editsOf(
      text,
      node,
      /(?<=\n) +(?=- )/g,
      ' '.repeat(lineAt(text, node.start).indent),
    );
    return {
      cause: 'This dash is indented more than the one above, so both lines are read as one item',
      advice: 'Line the dashes up',
      range: edits[0] as Edit,
      edits,
      isGuess: true,
    };
  }
  const tail = /^[\w./@:-]+([,;]| +\/\/ .*)$/.exec(typed)?.[1];
  if (!tail) return undefined;
  const start = node.end - tail.length;
  return tail.length > 1
    ? guess(
        'In YAML a comment starts with #, so the // and all after it are part of the text',
        'If it is a comment, write',
        edit(start, text.indexOf('//', start) + 2, ' #'),
        typed.slice(0, -tail.length),
      )
    : guess(
        `YAML needs no ${tail} after a value, so it is part of the text`,
        'Unless you mean it, remove it',
        edit(start, node.end, ''),
        typed.slice(0, -1),
      );
}
