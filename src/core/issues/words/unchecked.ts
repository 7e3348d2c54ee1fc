import {maskedWords} from '../../secrets/plain';
import {Hide} from '../../secrets/secrecy';
import {LIMITS} from '../../support/limits';
import {withCommas} from '../../support/values';
import type {FindingOf} from '../../walk/finding';
import {saying, type Wording} from '../printable';
import {messageOf, safeText, subject} from '../text';
import type {Context} from './context';
import {guided} from './guidance';

export function wordUnreadable({spot, thrown}: FindingOf<'unreadable'>, context: Context): Wording {
  const {about, secrecy} = context;
  const reason =
    secrecy.level === Hide.nothing ? `: ${safeText(maskedWords(messageOf(thrown)))}` : '.';
  return guided(saying('value', [...about, ` could not be read${reason}`]), spot, context);
}

export function wordLimit({limit}: FindingOf<'limit'>, {about, path}: Context): Wording {
  const [levels, elements, issues] = [LIMITS.depth, LIMITS.listLength, LIMITS.issues].map(
    withCommas,
  );
  const sentences = {
    depth: [
      ...subject(path.slice(0, 3)),
      ` is nested deeper than the limit of ${levels} levels. What lies below was not checked.`,
    ],
    cycle: [...about, ' is circular: it contains itself, so its depth is past any limit.'],
    listLength: [
      ...about,
      ` is longer than the limit of ${elements} elements, and was not checked.`,
    ],
    errors: [
      `The config has more errors than the limit of ${issues}. The rest of it was not checked.`,
    ],
    warnings: [`The config has more warnings than the limit of ${issues}. The rest are left out.`],
  };
  return saying('limit', sentences[limit]);
}
