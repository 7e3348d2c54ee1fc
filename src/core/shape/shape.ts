import type {Rules} from '../example/rules';
import type {Group, Key} from '../support/objects';

interface Common {
  /** Of nested `option` markers, the outermost that has a rule wins. */
  rules: Rules<unknown>;
  /** The rules of each `option` marker, outermost first. All their bounds and tests apply. */
  ruleSets: ReadonlyArray<Rules<unknown>>;
  /** What the host wrote, inside any `option`. Its identity tells an example that comes round. */
  sample: unknown;
  /** What `typeOf` gives for its values, or `''` for a choice or alternatives, which may have several. */
  type: string;
  /**
   * It is a marker, `option` included, and so turns `deep` on. `multipleValidOptions` does not count,
   * since it is jest-validate's.
   */
  isMarked: boolean;
  /**
   * Code that was written for jest-validate can read `sample`: a `condition`, a handler. That holds
   * for `80` and for `option(80)`, but not for `oneOf(80)` or `multipleValidOptions(oneOf(80), '')`.
   */
  hasPlainSample: boolean;
  /** Under `allowNull: false`, a `null` is a value like any other, and does not mean "not set". */
  readonly countsNull: boolean;
  /** The types that this option takes whatever its example is. */
  fixedTypes: ReadonlyArray<string> | undefined;
}

/** What an example means. Its parts are made when they are asked for. */
export type Shape = Common &
  (
    | {kind: 'any'}
    | {kind: 'value'}
    | {kind: 'choice'; values: Array<unknown>}
    | {
        kind: 'list';
        element(): Shape;
        /** The elements as written, which `element` pools. */
        items(): Array<Shape>;
      }
    | {kind: 'tuple'; items(): Array<Shape>}
    | {
        kind: 'group';
        /** The host's object of named options. Only its keys mean anything outside `shape/`. */
        named: Group;
        option(name: Key): Shape | undefined;
        /** The options that, left out, may be missing or get a default, themselves or inside. */
        demands(): Array<string>;
        /** In a map, the shape under any other key. */
        rest: Shape | undefined;
      }
    | {kind: 'either'; shapes(): Array<Shape>}
  );

export type ShapeOf<Kind extends Shape['kind']> = Shape & {kind: Kind};
export type Container = ShapeOf<'group' | 'list' | 'tuple'>;

/** Gives `fixedTypes` by an option's name. */
export type FixedTypes = (name: Key) => ReadonlyArray<string> | undefined;
