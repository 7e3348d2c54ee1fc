import {DASHES, hasLongDash} from '../core/flags';
import {
  boldName,
  boldText,
  type Context,
  joinWords,
  LONG_DASH_NOTE,
  phrase,
  type Placer,
  printValue,
  remark,
  safeText,
  saying,
  spelt,
  twoArguments,
  type Wording,
  wordNull,
} from '../core/issues';
import {ALL_HIDDEN, isPlain} from '../core/secrets';
import type {Settings} from '../core/shape';
import {type Path, withCommas} from '../core/support';
import {filePlacer} from '../syntax/frames';
import {boldFile, fileSiteOf} from '../syntax/frames/file-site';
import {unknownName} from '../syntax/frames/unknown-names';
import {ODDITY_WORDS} from '../syntax/mistakes/variables';
import {fileMarkOf} from '../syntax/text/file-facts';
import {FILE_LIMITS} from '../syntax/text/limits';
import {ODD_TEXTS, type Oddity} from '../syntax/text/oddities';
import {type KnownName, type Note, noteOf, type Source, type Spelling} from '../syntax/text/source';
import {Gathering} from './gathering';
import {wordMissingInLayers} from './missing';
import {NameHints} from './name-hints';

const MOST_FLAGS = 6;
/** `_FILE`, also with a slip in it. */
const FILE_ENDING = /_*(?:FILES?|FLIE|FIEL)$/i;

/** `/run/secret`, `./secret`, `C:\secret` or `secret.txt` */
const FILE_NAME = /^(?:\.{0,2}|[A-Z]:)[\\/]|\.[a-z]{2,4}$/;

/** Places an issue in the layer that set its option, and words what reading the layers found. */
export function layersPlacer(source: Source, settings: Settings, gathering: Gathering): Placer {
  const names = new NameHints();
  return filePlacer(source, settings, (finding, context) => {
    if (finding.kind === 'missing') return wordMissingInLayers(finding, context, gathering);
    const note = noteOf(finding);
    return note && wordNote(note, context, names);
  });
}

function wordNote(note: Note, context: Context, names: NameHints): Wording | undefined {
  const {about} = context;
  switch (note.kind) {
    // A file or an example file has the words for these.
    case 'misread':
    case 'unfilled':
    case 'unreadableFile':
      return undefined;
    case 'unknownName':
      return wordUnknownName(note, context, names);
    case 'joined':
      return wordJoined(note, context);
    case 'offAsArgument':
      return wordOffAsArgument(note.word, context);
    case 'noValue':
      return wordNoValue(note.inside, context);
    case 'negativeNumber':
      return saying(
        'unknown',
        phrase`The number ${boldText(String(note.path[0]))} is read as a flag.`,
        remark`To give it as an argument, type -- before it.`,
      );
    case 'positional': {
      const advice = remark`Put the flag that it is for before it, or remove it.`;
      return saying(
        'unknown',
        phrase`The argument ${boldName(String(note.path[0]))} belongs to no flag.`,
        advice,
      );
    }
    case 'setTwice':
      return saying(
        'value',
        phrase`${about} and ${boldText(note.other)} set the same option.`,
        remark`Keep one of them.`,
      );
    case 'secretFile':
      return wordSecretFile(note, context);
    case 'tooMany':
      return saying('limit', [
        `The layers have more than the limit of ${withCommas(FILE_LIMITS.aliasedValues)} options to merge.`,
      ]);
    case 'negatedValue':
      return saying('value', phrase`${about} takes no value.`, remark`Type it alone.`);
    case 'notSettable':
      return saying(
        'value',
        phrase`${about} is not meant to be set in this way.`,
        remark`Take it out of the JSON.`,
      );
    case 'null':
      return wordNull("an earlier layer's value", context);
    case 'unconverted':
      return wordUnconverted(note.target, context);
    case 'odd':
      return wordOdd(note.oddity, context);
  }
}

function wordSecretFile(note: Note & {kind: 'secretFile'}, {about}: Context): Wording {
  // A secret in place of its file's name is an easy mistake to make.
  const isName = FILE_NAME.test(note.file) && isPlain(note.file);
  const file = isName ? phrase` ${boldFile(note.file)},` : '';
  const sentence = phrase`${about} names a file,${file} that could not be read.`;
  return saying(note.isLimit ? 'limit' : 'value', sentence, remark`${safeText(note.reason)}`);
}

function wordOdd(oddity: Oddity, context: Context): Wording {
  const {fault, advice} = ODDITY_WORDS[oddity];
  // Only a .env file has single quotes of its own.
  const canBeQuoted = fileSiteOf(context).document && ODD_TEXTS.some(([id]) => id === oddity);
  return saying(
    'value',
    phrase`${context.about} ${fault}.`,
    remark`${advice}.`,
    canBeQuoted ? remark`If it is meant as it is, put it in single quotes.` : [],
  );
}

function wordUnconverted(target: Path, {about, site}: Context): Wording {
  const name = spelt(target, site);
  const sentence = phrase`${about} was renamed to ${name}, which takes other values.`;
  return saying('deprecated', sentence, remark`Set ${name} in its place.`);
}

function wordUnknownName(
  {origin, known, prefix}: Note & {kind: 'unknownName'},
  context: Context,
  names: NameHints,
): Wording {
  const spelling = origin?.spelling as Spelling;
  const typed =
    spelling.name.startsWith(prefix) && !hasLongDash(spelling.name)
      ? spelling.name.slice(prefix.length)
      : spelling.name.replace(DASHES, '');
  const meantBy = (name: string): KnownName | undefined =>
    names.meant(name, known, fileMarkOf(context.settings.root) !== undefined);
  const secret = FILE_ENDING.test(typed) ? meantBy(typed.replace(FILE_ENDING, '')) : undefined;
  const meant = meantBy(typed) ?? (secret?.takesFile ? secret : undefined);
  const holder = known.find(
    ({holds, stem}) =>
      holds &&
      typed.startsWith(stem) &&
      (holds === 'entries' ? /^[_.]/ : /^[_.[]+\d+(?![a-z])/i).test(typed.slice(stem.length)),
  );
  if (holder && !meant?.stem.startsWith(`${holder.stem}${typed.charAt(holder.stem.length)}`))
    return unknownName(
      context,
      undefined,
      remark`The ${String(holder.holds)} of ${boldText(holder.name)} are set all at once, as JSON.`,
    );
  // After `no-`, offering the flag itself would turn the user's wish round.
  if (!meant || (/^no-/.test(typed) && !/^no-/.test(meant.stem)))
    return unknownName(context, undefined);
  // To offer the secret's own variable would make the file's name the password.
  const namesFile =
    spelling.noun === 'Variable' && FILE_ENDING.test(typed) && !FILE_ENDING.test(meant.stem);
  const advice = [
    namesFile && !meant.takesFile ? remark`Only a secret can be read from a file.` : [],
    hasLongDash(spelling.name) ? LONG_DASH_NOTE : [],
  ];
  const name = namesFile && meant.takesFile ? `${meant.name}_FILE` : meant.name;
  return {...unknownName(context, name, ...advice), suggestion: meant.path};
}

/** @param inside The flags of its options, if it is a group's. */
function wordNoValue(inside: Array<string>, {about}: Context): Wording {
  const flags = [...inside.slice(0, MOST_FLAGS), ...(inside.length > MOST_FLAGS ? ['others'] : [])];
  return flags.length > 0
    ? saying(
        'value',
        phrase`${about} is a group of options.`,
        remark`Set them with ${safeText(joinWords(flags, 'and'))}.`,
      )
    : saying(
        'value',
        phrase`${about} needs a value.`,
        remark`Join one that starts with a dash to it with =.`,
      );
}

function wordJoined(
  {value, isSecret, origin}: Note & {kind: 'joined'},
  {about, secrecy}: Context,
): Wording {
  const advice = twoArguments(
    origin?.spelling?.name ?? '',
    printValue(value, isSecret ? ALL_HIDDEN : secrecy),
  );
  return saying(
    'unknown',
    phrase`${about} and its value came as one argument, with a space in it.`,
    advice,
  );
}

function wordOffAsArgument(word: string, context: Context): Wording {
  const {name} = fileSiteOf(context).spelling as Spelling;
  const sentence = phrase`${context.about} is turned on, since ${boldName(word)} after it is read as an argument of its own.`;
  return saying(
    'value',
    sentence,
    remark`To turn it off, type ${boldText(`${name}=false`)} in place of both.`,
    remark`If it is an argument, type -- before it.`,
  );
}
