import {saying, type Wording} from '../issues/printable';
import {phrase} from '../issues/text';
import type {Context} from '../issues/words/context';
import type {Finding} from '../walk/finding';
import type {JestFacts} from './facts';

export function wordWorkers(_: Finding, {about}: Context): Wording {
  const jest: JestFacts = {kind: 'workers'};
  return {...saying('type', phrase`${about} must be a number, or text such as "50%".`), jest};
}
