import {Hide} from '../../secrets/secrecy';
import {LIMITS} from '../../support/limits';
import type {FindingOf} from '../../walk/finding';
import {saying, type Wording} from '../printable';
import {messageOf, safeText, subject} from '../text';
import {complaint} from './complaint';
import type {Context} from './context';

export function wordUnreadable({spot, thrown}: FindingOf<'unreadable'>, context: Context): Wording {
  const {about, secrecy} = context;
  const reason = secrecy.level === Hide.nothing ? `: ${safeText(messageOf(thrown))}` : '.';
  return complaint('value', [...about, ` could not be read${reason}`], spot, context);
}

const count = (limit: number): string => limit.toLocaleString('en-US');

export function wordLimit({limit}: FindingOf<'limit'>, {about, path}: Context): Wording {
  const sentences = {
    depth: [
      ...subject(path.slice(0, 3)),
      ` is nested deeper than the limit of ${LIMITS.depth} levels. What lies below was not checked.`,
    ],
    cycle: [...about, ' is circular: it contains itself, so its depth is past any limit.'],
    listLength: [
      ...about,
      ` is longer than the limit of ${count(LIMITS.listLength)} elements, and was not checked.`,
    ],
    errors: [
      `The config has more errors than the limit of ${count(LIMITS.issues)}. The rest of it was not checked.`,
    ],
    warnings: [
      `The config has more warnings than the limit of ${count(LIMITS.issues)}. The rest are left out.`,
    ],
  };
  return saying('limit', sentences[limit]);
}
