import type {Edit} from '../text/edits';
import type {SourceEntry} from '../text/tree';
import {adviceFor, oddCharacter, type OddCharacter, oddCharactersIn} from './characters';
import type {Scene, Table} from './mistake';

/** A name that the example lacks, in its file. */
export interface OddName extends Scene {
  entry: SourceEntry;
}

/** The odd characters of a name that is otherwise plain, and the name without them. */
export function oddsInName({text, entry}: OddName): {
  odds: Array<OddCharacter & Edit>;
  name: string;
} {
  const name = entry.name.replace(
    /[^ -~]/g,
    character => oddCharacter(character)?.meant ?? character,
  );
  // A name that is all in another script is no look-alike.
  const isPlain = /[a-z]/i.test(entry.name) && !/[^ -~]/.test(name);
  return {odds: isPlain ? oddCharactersIn(text, entry.key) : [], name};
}

export const ODD_NAMES: Table<OddName> = [
  {
    id: 'odd-character-in-name',
    safety: 'sure',
    cause: scene => `The name has ${oddsInName(scene).odds[0]?.name} in it`,
    advice: (_, meant) => adviceFor(meant),
    find(scene) {
      const {odds, name} = oddsInName(scene);
      const meant = name.replace(/^(["'])(.+)\1$/, '$2').trim();
      return {edits: odds, detail: odds[0]?.meant, name: meant};
    },
  },
];
