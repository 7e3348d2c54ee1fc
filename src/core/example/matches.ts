// Compares an example with a type of the host's. Each type here gives a union of differences, or `never` for none.
import type {Brand, IsAmong, IsSure, IsUnion, Opaque, Pooled, TupleOf, Widened} from './config-of';

/**
 * `true` if the example takes what `Type` allows a user to write, and no more. Otherwise it is a union
 * of strings that say where the two differ. It looks ten groups or lists deep.
 *
 * @example true satisfies Matches<typeof exampleConfig, Options>;
 */
export type Matches<Example, Type> =
  Compare<Example, Type, '', []> extends infer Differences
    ? [Differences] extends [never]
      ? true
      : Differences
    : never;

/** The groups and lists that enclose a value, each with its type. */
type Way = Array<unknown>;

type Say<
  Path extends string,
  Words extends string,
> = `${Path extends '' ? 'the config' : Path}: ${Words}`;
type Inside<
  Path extends string,
  Name,
> = `${Path extends '' ? '' : `${Path}.`}${Name & (string | number)}`;
type If<Test, Then, Else = never> = Test extends true ? Then : Else;
type IsNever<Type> = [Type] extends [never] ? true : false;
/** `any` or `unknown`. Without `strictNullChecks`, `unknown` also extends an object whose options are all optional. */
type IsAnything<Type> = 0 extends 1 & Type
  ? true
  : unknown extends Type
    ? IsNever<Extract<Type, object>>
    : false;

// What each side takes, as forms that can be compared.

type Scalar = string | number | bigint | boolean;

/** One alternative. What is not a scalar has a `kind`, and its `insides` if those are compared. */
interface Form<Kind extends string, Insides = 'unseen'> {
  kind: Kind;
  insides: Insides;
}

type KindOf<Value> =
  Value extends ReadonlyArray<unknown>
    ? 'a list'
    : // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- a host's type may be just this
      Value extends Function
      ? 'a function'
      : Value extends symbol
        ? 'a symbol'
        : Value extends RegExp
          ? 'a RegExp'
          : Value extends Date
            ? 'a Date'
            : Value extends ReadonlyMap<unknown, unknown>
              ? 'a Map'
              : Value extends ReadonlySet<unknown>
                ? 'a Set'
                : Value extends Opaque
                  ? 'an instance'
                  : 'a group';

/** A bare `null` takes anything. Without `strictNullChecks` it is typed as `any`. */
type FormsOfExample<Example, IsOpen = false> = true extends
  IsAnything<Example> | ([Example] extends [null] ? true : false)
  ? Form<'anything'>
  : FormOfExample<NonNullable<Example>, IsOpen>;

type FormOfExample<Example, IsOpen> =
  Example extends Brand<infer Meaning>
    ? FormOfMarker<Meaning, IsOpen>
    : Example extends Scalar
      ? Widened<Example>
      : Example extends ReadonlyArray<infer Element>
        ? Form<'a list', {element: Pooled<Element>}>
        : KindOf<Example> extends 'a group'
          ? [keyof Example] extends [never]
            ? Form<'a group'>
            : Form<'a group', {named: Example; isOpen: IsOpen}>
          : Form<KindOf<Example>>;

type FormOfMarker<Meaning, IsOpen> = Meaning extends {oneOf: infer Values}
  ? If<IsOpen, string, Unseen<NonNullable<Values>>>
  : Meaning extends {asIs: infer Value}
    ? true extends IsUnion<TypeOf<NonNullable<Value>>>
      ? Form<'mixed'>
      : Unseen<Widened<NonNullable<Value>>>
    : Meaning extends {listOf: infer Element}
      ? Form<'a list', {element: Element}>
      : Meaning extends {tupleOf: infer Elements}
        ? Form<'a list', {elements: Elements}>
        : Meaning extends {mapOf: infer Value; known: infer Known}
          ? Form<'a group', {named: Known; rest: Value}>
          : Meaning extends {option: infer Inner}
            ? FormsOfExample<Inner, Meaning extends {open: true} ? true : IsOpen>
            : never;

/** All that `asIs` checks, and that only of its one sample. */
type TypeOf<Value> = Value extends boolean
  ? true
  : Value extends Scalar
    ? Widened<Value>
    : KindOf<Value> extends 'a list' | 'a function' | 'a symbol'
      ? [KindOf<Value>]
      : ['an object'];

type Unseen<Value> = Value extends Scalar ? Value : Form<KindOf<Value>>;

type FormsOfType<Type> = Type extends Scalar
  ? Type
  : Type extends null | undefined | void
    ? never
    : Form<KindOf<Type>, Type>;

// The comparison.

type Compare<Example, Type, Path extends string, Outer extends Way> =
  IsSameScalar<Example, Type> extends true
    ? never
    : CompareForms<
        FormsOfExample<Example>,
        IsAnything<Type> extends true ? Form<'anything'> : FormsOfType<Type>,
        Path,
        Outer
      >;

/** Most options are one of a few scalars. Since this has no path, the compiler works each out only once. */
type IsSameScalar<Example, Type, Ours = FormsOfExample<Example>, Theirs = FormsOfType<Type>> = [
  Ours,
  Theirs,
  Ours,
  IsAnything<Type>,
] extends [Theirs, Ours, Scalar, false]
  ? true
  : false;

type CompareForms<Ours, Theirs, Path extends string, Outer extends Way> =
  'mixed' extends KindsIn<Ours>
    ? Say<Path, 'asIs takes only the type of its sample: use multipleValidOptions'>
    : 'anything' extends KindsIn<Ours>
      ? [Exclude<KindsIn<Theirs>, 'anything'> | Extract<Theirs, Scalar>] extends [never]
        ? never
        : Say<Path, 'the example takes anything, and the type does not'>
      : 'anything' extends KindsIn<Theirs>
        ? Say<Path, 'the type takes anything, which in an example is null'>
        : | CompareScalars<
              Ours,
              Theirs,
              Path,
              [string, 'string'] | [number, 'number'] | [bigint, 'bigint']
            >
          | Lacks<Path, 'example', Exclude<Tokens<Theirs>, Tokens<Ours>>>
          | Lacks<Path, 'type', Exclude<Tokens<Ours>, Tokens<Theirs>>>
          | CompareKind<InsidesOf<Ours, 'a list'>, InsidesOf<Theirs, 'a list'>, Path, Outer>
          | CompareKind<InsidesOf<Ours, 'a group'>, InsidesOf<Theirs, 'a group'>, Path, Outer>;

type KindsIn<Forms> = Forms extends Form<infer Kind, unknown> ? Kind : never;
type InsidesOf<Forms, Kind extends string> =
  Forms extends Form<Kind, infer Insides> ? Insides : never;

/** What a side either has or lacks: each kind, `true` and `false`. */
type Tokens<Forms> = KindsIn<Forms> | `${Extract<Forms, boolean>}`;

type Lacks<Path extends string, Side extends string, What extends string> =
  'true' | 'false' extends What
  ? Lacks<Path, Side, Exclude<What, 'true' | 'false'> | 'a boolean'>
  : Say<Path, `the ${Side} lacks ${What}`>;

/** Whether it stands for many values, as `string`, `${number}ms` and `string & {}` do. */
type IsWide<Text extends string> = Text extends unknown
  ? Record<never, never> extends Record<Text, 0>
    ? true
    : never
  : never;

type CompareScalars<Ours, Theirs, Path extends string, Scalars> = Scalars extends [
  infer Type extends Scalar,
  infer Name extends string,
]
  ? CompareTexts<`${Extract<Ours, Type>}`, `${Extract<Theirs, Type>}`, Path, Name>
  : never;

type CompareTexts<
  Ours extends string,
  Theirs extends string,
  Path extends string,
  Name extends string,
> =
  true extends IsWide<Ours>
    ? true extends IsWide<Theirs>
      ? never
      : Say<
          Path,
          If<
            IsNever<Theirs>,
            `the type lacks a ${Name}`,
            `the example takes any ${Name}, and the type only some: use oneOf`
          >
        >
    : true extends IsWide<Theirs>
      ? Say<Path, `the example lacks ${If<IsNever<Ours>, 'a', 'any other'>} ${Name}`>
      : Say<
          Path,
          `the example lacks ${Exclude<Theirs, Ours>}` | `the type lacks ${Exclude<Ours, Theirs>}`
        >;

/** The lists of both sides, or their groups. Of several, each needs a partner that it does not differ from. */
type CompareKind<Ours, Theirs, Path extends string, Outer extends Way> = true extends
  IsNever<Ours> | IsNever<Theirs> | IsAmong<'unseen', Ours>
  ? never
  : Outer['length'] extends 10
    ? never
    : true extends IsUnion<Ours> | IsUnion<Theirs>
      ? UnmatchedInType<Ours, Theirs, Path, Outer> | UnmatchedInExample<Ours, Theirs, Path, Outer>
      : CompareInsides<Ours, Theirs, Path, Outer>;

type UnmatchedInType<Ours, Theirs, Path extends string, Outer extends Way> = Theirs extends unknown
  ? Closest<
      Trials<Ours, Theirs, Path, Outer>,
      Say<Path, "the example lacks one of the type's alternatives">
    >
  : never;

type UnmatchedInExample<Ours, Theirs, Path extends string, Outer extends Way> = Ours extends unknown
  ? Closest<
      Trials<Ours, Theirs, Path, Outer>,
      Say<Path, "the type lacks one of the example's alternatives">
    >
  : never;

/** The differences of each pair that may be meant for each other, in a box of their own. */
type Trials<Ours, Theirs, Path extends string, Outer extends Way> = Ours extends unknown
  ? Theirs extends unknown
    ? true extends AreStrangers<Ours, Theirs>
      ? never
      : [CompareInsides<Ours, Theirs, Path, Outer>]
    : never
  : never;

type Closest<Boxes, Otherwise> = [Boxes] extends [never]
  ? Otherwise
  : true extends (Boxes extends [never] ? true : never)
    ? never
    : Boxes extends [infer Differences]
      ? Differences
      : never;

/** A list and a tuple, or two groups whose discriminator, such as `type`, has no value in common. */
type AreStrangers<Ours, Type> = Ours extends {named: infer Named}
  ? {
      [Name in keyof Named & keyof Type]: AreApart<
        FormsOfExample<Named[Name]>,
        NonNullable<Type[Name]>
      >;
    }[keyof Named & keyof Type]
  : (Ours extends {elements: unknown} ? true : false) extends IsTuple<Type>
    ? false
    : true;

type AreApart<Ours, Theirs> = [Ours, Theirs] extends [Scalar, Scalar]
  ? IsNever<Ours & Theirs>
  : false;

type IsTuple<List> = List extends {length: infer Length}
  ? number extends Length
    ? false
    : true
  : false;

type CompareInsides<Ours, Type, Path extends string, Outer extends Way> =
  // An example and a type that both refer to themselves have nothing new to show.
  true extends IsAmong<[Ours, Type], Outer[number]>
    ? never
    : Ours extends {named: infer Named}
      ? true extends IsInstance<Named, Type, Outer>
        ? never
        : CompareGroups<Ours, Named, Type, Path, [...Outer, [Ours, Type]]>
      : CompareLists<Ours, Type, Path, [...Outer, [Ours, Type]]>;

/** To the compiler an instance is a group. It shows by its private members, or by being just its type, methods and all. */
type IsInstance<Named, Type, Outer extends Way> = Outer extends []
  ? false
  : {[Name in keyof Named]: Named[Name]} extends Named
    ? 'a function' extends KindOf<Named[keyof Named]>
      ? IsAmong<Named, Type>
      : false
    : true;

type CompareLists<Ours, Type, Path extends string, Outer extends Way> = Ours extends {
  element: infer Element;
}
  ? IsTuple<Type> extends true
    ? Say<Path, 'the example has a list, and the type a tuple: use tupleOf'>
    : Compare<Element, Type[number & keyof Type], `${Path}[]`, Outer>
  : Ours extends {elements: infer Elements}
    ? IsTuple<Type> extends true
      ? ComparePositions<Elements, Type, Path, Outer>
      : Say<Path, 'the example has a tuple, and the type a list'>
    : never;

type ComparePositions<
  Elements,
  Type,
  Path extends string,
  Outer extends Way,
  Index = Extract<keyof Elements | keyof Type, `${number}`>,
> = Index extends `${number}`
  ? Index extends keyof Elements
    ? Index extends keyof Type
      ? | Compare<Elements[Index], Type[Index], `${Path}[${Index}]`, Outer>
        | ComparePresence<
            IsRequired<TupleOf<Elements, 'input'>, Index>,
            IsRequired<Type, Index>,
            `${Path}[${Index}]`
          >
      : Say<`${Path}[${Index}]`, 'the type lacks this position'>
    : Say<`${Path}[${Index}]`, 'the example lacks this position'>
  : never;

type IsRequired<Type, Name> =
  Record<never, never> extends Pick<Type, Name & keyof Type> ? false : true;

/** The options that a type names. Few have an index signature to leave out, which is slow. */
type NamedIn<Type> =
  true extends IsWide<`${keyof Type & (string | number)}`> ? WithoutIndexes<Type> : Type;

type WithoutIndexes<Type> = {
  [
    Name in keyof Type as true extends IsWide<`${Name & (string | number)}`>
      ? never
      : Name & (string | number)
  ]: Type[Name];
};

type IsRecord<Type> = string extends keyof Type
  ? true
  : number extends keyof Type
    ? true
    : IsNever<keyof Type>;
type EntryOf<Type> = [keyof Type] extends [never]
  ? unknown
  : Type[(string extends keyof Type ? string : number) & keyof Type];

type CompareGroups<Ours, Named, Type, Path extends string, Outer extends Way> =
  IsRecord<Type> extends true
    ? Ours extends {isOpen: false}
      ? Say<Path, 'the example has a group, and the type a Record: use mapOf'>
      : | CompareEntries<Ours, Named, Type, Inside<Path, '<name>'>, Outer>
        | CompareOptions<Ours, Named, Type, Path, Outer>
    : Ours extends {rest: unknown}
      ? Say<Path, 'the example takes any key, and the type only some'>
      : CompareOptions<Ours, Named, Type, Path, Outer>;

/** An index signature has to admit the values of the named options too, so it may take those besides. */
type CompareEntries<Ours, Named, Type, Path extends string, Outer extends Way> = Ours extends {
  rest: infer Rest;
}
  ? [Compare<Rest | Named[keyof Named], EntryOf<Type>, Path, Outer>] extends [never]
    ? never
    : Compare<Rest, EntryOf<Type>, Path, Outer>
  : never;

type CompareOptions<
  Ours,
  Named,
  Type,
  Path extends string,
  Outer extends Way,
  Theirs = NamedIn<Type>,
  Name = keyof NamedIn<Named> | keyof Theirs,
> = Name extends keyof Named
  ? Name extends keyof Theirs
    ? | Compare<Named[Name], Theirs[Name], Inside<Path, Name>, Outer>
      | ComparePresence<
          true extends IsSure<Named[Name], 'input', [Named]> ? true : false,
          IsRequired<Theirs, Name>,
          Inside<Path, Name>
        >
    : IsRecord<Type> extends true
      ? never
      : Say<Inside<Path, Name>, 'the type lacks this option'>
  : Ours extends {rest: infer Rest}
    ? Compare<Rest, Theirs[Name & keyof Theirs], Inside<Path, Name>, Outer>
    : true extends (Ours extends {isOpen: true} ? true : IsComment<Inside<Path, Name>>)
      ? never
      : Say<Inside<Path, Name>, 'the example lacks this option'>;

type IsComment<Path> = Path extends '$schema' | '//' | `${string}.//` ? true : false;

type ComparePresence<Ours, Theirs, Path extends string> = Ours extends Theirs
  ? never
  : Say<Path, `only the ${If<Ours, 'example', 'type'>} requires it`>;
