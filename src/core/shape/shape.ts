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
  /** A verdict of its own on the type of a value, in place of a comparison with the sample's. */
  accepts: ((value: unknown, shape: Shape) => boolean) | undefined;
  /** The code that a marker has brought. walk/behaviour.ts says what it may hold. */
  behaviour: object | undefined;
  /** Whether what is inside a group or a list is checked. If not, it is only a sample. */
  isEntered: boolean;
  /** A value of its type is looked at no closer: NaN will do, and a getter is no option. */
  isLenient: boolean;
  /** Its value is the host's own business, which nothing may copy or merge. */
  isAsIs: boolean;
  /** Under `allowNull: false`, a `null` is a value like any other, and does not mean "not set". */
  readonly countsNull: boolean;
  /** One sample at one place always means the same. */
  readonly place: {
    /** What the dotted path of each option here starts with: `''` at the top, `'db.'` in `db`. It is `undefined` where no path of the host's reaches. */
    readonly prefix: string | undefined;
  };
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
        /** The same under one key, which the host's options may single out. */
        other(name: string): Shape | undefined;
        /** The names that take anything, though the example lacks them. */
        unchecked(): Array<string>;
      }
    | {kind: 'either'; shapes(): Array<Shape>}
  );

export type ShapeOf<Kind extends Shape['kind']> = Shape & {kind: Kind};
export type Container = ShapeOf<'group' | 'list' | 'tuple'>;
