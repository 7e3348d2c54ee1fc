declare const meaning: unique symbol;

/** Carries what a marker means to the compiler. Nothing has this property at run time. */
export interface Brand<Meaning> {
  readonly [meaning]: Meaning;
}

/** A marker: the type of the value that it stands for, plus a brand. `null` can carry none. */
export type Marked<Value, Meaning> = [NonNullable<Value>] extends [never]
  ? Brand<Meaning>
  : (NonNullable<Value> & Brand<Meaning>) | Extract<Value, null | undefined>;

/** Objects that are values, not groups of options. */
export type Opaque =
  | ((...parameters: never) => unknown)
  | (abstract new (...parameters: never) => unknown)
  | Date
  | RegExp
  | {readonly [Symbol.toStringTag]: string}
  | {href: string; searchParams: object; toJSON(): string};

/** The plain value that an example stands for, without brands or `readonly`. */
export type StandIn<Example> = Example extends null | undefined
  ? Example
  : Example extends Brand<infer Meaning>
    ? StandInOfMarker<Meaning>
    : Example extends Opaque
      ? Example
      : Example extends object
        ? {-readonly [Name in keyof Example]: StandIn<Example[Name]>}
        : Example;

type StandInOfMarker<Meaning> = Meaning extends {asIs: infer Value}
  ? Value
  : Meaning extends {oneOf: infer Values}
    ? Values
    : Meaning extends {listOf: infer Element}
      ? Array<StandIn<Element>>
      : Meaning extends {mapOf: infer Value; known: infer Known}
        ? Record<string, StandIn<Value>> & StandIn<Known>
        : Meaning extends {tupleOf: infer Inner} | {option: infer Inner}
          ? StandIn<Inner>
          : never;

/**
 * An example as a brand holds it. Each marker in it is just its own brand, or every level of
 * nesting would double the size of a host's declaration file.
 */
export type Held<Example> = 0 extends 1 & Example
  ? Example
  : Example extends null | undefined
    ? Example
    : Example extends Brand<infer Meaning>
      ? Brand<Meaning>
      : Example extends Opaque
        ? Example
        : Example extends object
          ? {[Name in keyof Example]: Held<Example[Name]>}
          : Example;

/** Without `strictNullChecks`, a `null` among the arguments is inferred as `any`, and would swallow the others. */
export type AnyOf<Values extends ReadonlyArray<unknown>> = {
  [Index in keyof Values]: 0 extends 1 & Values[Index]
    ? null extends string
      ? never
      : Values[Index]
    : Values[Index];
}[number];

/** Alternatives are told by being a union. Those of one type get a member that adds no value. */
export type Alternatives<Values> =
  true extends SeveralTypes<Values> ? Values : Values | (Values & Brand<{oneOf: never}>);

type SeveralTypes<Values> = IsUnion<Values extends boolean ? true : Widened<Values>>;

export type Widened<Value> =
  Value extends Brand<unknown>
    ? Value
    : Value extends string
      ? string
      : Value extends number
        ? number
        : Value extends bigint
          ? bigint
          : Value extends boolean
            ? boolean
            : Value;

/** What the user writes, the same as a default, what `parse` returns, and what it returns under `partial`. */
type Side = 'input' | 'default' | 'output' | 'layer';

export type IsUnion<Type, All = Type> = Type extends unknown
  ? [All] extends [Type]
    ? false
    : true
  : never;
type Flat<Type> = {[Name in keyof Type]: Type[Name]} & {};

type ValueOf<Example, On extends Side> = 0 extends 1 & Example
  ? unknown
  : [Example] extends [null | undefined]
    ? null extends Example
      ? unknown
      : undefined
    : FormOf<Exclude<Example, undefined>, On>;

type FormOf<Example, On extends Side> =
  Example extends Brand<infer Meaning>
    ? ValueOfMarker<Meaning, On>
    : Example extends string
      ? string
      : Example extends number
        ? number
        : Example extends boolean
          ? boolean
          : Example extends bigint
            ? bigint
            : Example extends symbol
              ? symbol
              : Example extends Opaque
                ? Example
                : Example extends ReadonlyArray<infer Element>
                  ? Writable<
                      Array<[Element] extends [undefined] ? unknown : FormOf<Pooled<Element>, On>>,
                      On
                    >
                  : Example extends object
                    ? [keyof Example] extends [never]
                      ? Record<string, unknown>
                      : GroupOf<Example, On>
                    : Example;

type ValueOfMarker<Meaning, On extends Side> = Meaning extends
  {oneOf: infer Values} | {asIs: infer Values}
  ? Values
  : Meaning extends {listOf: infer Element}
    ? Writable<Array<ValueOf<Element, On>>, On>
    : Meaning extends {tupleOf: infer Elements}
      ? Writable<TupleOf<Elements, On>, On>
      : Meaning extends {mapOf: infer Value; known: infer Known}
        ? MapOf<ValueOf<Value, On> | NotSet<On>, GroupOf<Known, On>>
        : Meaning extends {option: infer Inner}
          ? Meaning extends {open: true}
            ? Opened<ValueOf<Inner, On>>
            : ValueOf<Inner, On>
          : never;

/** A default is copied, so it may be readonly. */
type Writable<List, On extends Side> = On extends 'default' ? Readonly<List> : List;

/** What `open` makes of a type. `string & {}` takes any string, and leaves the values to completion. */
type Opened<Value> = [Value] extends [string]
  ? Value | (string & {})
  : string extends keyof Value
    ? Value
    : Flat<Value & Record<string, unknown>>;

/** The meaning of an `option`, which says so if its rules, or its earlier meaning, have `open`. */
export type Opening<Given, Meaning> = Given extends {open: true} ? Meaning & {open: true} : Meaning;

/** An index signature also covers the known keys, so it has to admit their values. */
type MapOf<Value, Known> = [keyof Known] extends [never]
  ? Record<string, Value>
  : Flat<Known & Record<string, Value | Known[keyof Known]>>;

/** A default leaves no gap, so after a position that may be absent none is sure. */
export type TupleOf<
  Elements,
  On extends Side,
  SureOn extends Side = On,
> = Elements extends readonly [infer First, ...infer Rest]
  ? true extends PresentAmong<Elements, SureOn>
    ? [ValueOf<First, On>, ...TupleOf<Rest, On, SureOn>]
    : [ValueOf<First, On>?, ...TupleOf<Rest, On, 'layer'>]
  : [];

/** A position is there if it is sure to be, or if a later one is required. */
type PresentAmong<Elements, On extends Side> = Elements extends readonly [
  infer First,
  ...infer Rest,
]
  ? | (PresenceOf<First> extends Sure<On> ? true : false)
    | PresentAmong<Rest, On extends 'layer' ? On : 'input'>
  : false;

type NotSet<On extends Side> = On extends 'layer' ? null : never;
type Sure<On extends Side> = {
  input: 'required';
  default: 'required';
  output: 'required' | 'default';
  layer: never;
}[On];

type SureNames<Group, On extends Side> = {
  [Name in keyof Group]-?: true extends IsSure<Group[Name], On, [Group]> ? Name : never;
}[keyof Group];

type GroupOf<Group, On extends Side, Names extends keyof Group = SureNames<Group, On>> = Flat<
  {-readonly [Name in keyof Pick<Group, Names>]-?: ValueOf<Group[Name], On> | NotSet<On>} & {
    -readonly [Name in keyof Group as Exclude<Name, Names>]?:
      ValueOf<Group[Name], On> | NotSet<On> | (On extends 'output' ? never : undefined);
  }
>;

/** Not `undefined`, which without `strictNullChecks` extends every type, and would pass each test below. */
type None = 'none';

/** The brand of a marker. Alternatives have none of their own: nothing in them is demanded. */
type MeaningOf<Example> = [Example] extends [null | undefined]
  ? None
  : [NonNullable<Example>] extends [Brand<infer Meaning>]
    ? true extends IsUnion<Meaning>
      ? None
      : Meaning
    : None;

export type PresenceOf<Example> =
  MeaningOf<Example> extends {option: infer Inner; presence: infer Presence}
    ? PresenceOf<Inner> extends 'default'
      ? 'default'
      : Presence extends 'inherit' | 'withheld'
        ? PresenceOf<Inner>
        : Presence
    : 'inherit';

/** Whether an option is always there: by its own rules, or by those of an option inside it. */
export type IsSure<Example, On extends Side, Enclosing extends Array<unknown>> = 0 extends 1 &
  Example
  ? false
  : PresenceOf<Example> extends Sure<On>
    ? true
    : PresenceOf<Example> extends 'inherit'
      ? HoldsSure<NamedOptions<Example>, On, Enclosing>
      : false;

type NamedOptions<Example> =
  MeaningOf<Example> extends {option: infer Inner} | {known: infer Inner}
    ? NamedOptions<Inner>
    : true extends IsUnion<Example>
      ? None
      : OnlyGroups<Example>;

type OnlyGroups<Example> = Example extends Opaque | ReadonlyArray<unknown> | Brand<unknown>
  ? never
  : Extract<Example, object>;

/** Stops after eight levels, which also ends an example that refers to itself. */
type HoldsSure<Group, On extends Side, Enclosing extends Array<unknown>> = Group extends object
  ? Enclosing['length'] extends 8
    ? false
    : true extends IsAmong<Group, Enclosing[number]>
      ? false
      : {[Name in keyof Group]-?: IsSure<Group[Name], On, [...Enclosing, Group]>}[keyof Group]
  : false;

export type IsAmong<Group, Other> = Other extends Group
  ? Group extends Other
    ? true
    : false
  : false;

/** The object elements of an array example pool their keys. */
export type Pooled<Element, Groups = OnlyGroups<Element>> =
  true extends IsUnion<Groups>
    ? | Exclude<Element, Groups>
      | {[Name in NamesOfAny<Groups>]: Pooled<Exclude<ValuesOfAny<Groups, Name>, undefined>>}
    : Element;
type NamesOfAny<Groups> = Groups extends unknown ? keyof Groups : never;
type ValuesOfAny<Groups, Name> = Groups extends unknown ? Groups[Name & keyof Groups] : never;

/**
 * The type that a host's users write: options are optional unless `required`, and literals are
 * widened except in `oneOf`.
 *
 * @example type Config = ConfigOf<typeof example>;
 */
export type ConfigOf<Example> = ValueOf<Example, 'input'>;

/** What `parse` returns: `ConfigOf` with the defaulted options present, unless it is `partial`. */
export type ParsedConfig<Example, IsPartial extends boolean = false> = ValueOf<
  Example,
  true extends IsPartial ? 'layer' : 'output'
>;

/** The types that the rules `default` and `test` of an option have. */
export type DefaultOf<Example, IsOpen> = OpenedIf<IsOpen, ValueOf<Example, 'default'>>;
export type TestedAs<Example, IsOpen> = OpenedIf<IsOpen, ParsedConfig<Example>>;

type OpenedIf<IsOpen, Value> = [IsOpen] extends [true] ? Opened<Value> : Value;

/** What `defaults` returns: the example, with a default on each plain value. */
export type Defaulted<Example> = 0 extends 1 & Example
  ? Example
  : [Example] extends [Brand<infer Meaning>]
    ? DefaultedMarker<Example, Meaning>
    : true extends SeveralTypes<Example>
      ? Example
      : [Example] extends [null | undefined]
        ? Example
        : [keyof OnlyGroups<Example>] extends [never]
          ? WithDefault<Example>
          : [OnlyGroups<Example>] extends [never]
            ? true extends HoldsMarker<Example>
              ? Example
              : WithDefault<Example>
            : {[Name in keyof Example]: Defaulted<Example[Name]>};

type WithDefault<Example> = Marked<StandIn<Example>, {option: Held<Example>; presence: 'default'}>;

type DefaultedMarker<Example, Meaning> =
  true extends IsUnion<Meaning>
    ? Example
    : Meaning extends {option: infer Inner; presence: 'inherit'}
      ? Marked<
          StandIn<Example>,
          Opening<Meaning, {option: Held<Defaulted<Inner>>; presence: 'inherit'}>
        >
      : Example;

/** Looks four levels into an array. */
type HoldsMarker<Example, Levels extends Array<0> = []> =
  Example extends Brand<unknown>
    ? true
    : Example extends Opaque
      ? false
      : Levels['length'] extends 4
        ? false
        : Example extends ReadonlyArray<infer Element>
          ? HoldsMarker<Element, [...Levels, 0]>
          : Example extends object
            ? HoldsMarker<Example[keyof Example], [...Levels, 0]>
            : false;
