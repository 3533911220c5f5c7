// The types of a path `P` through a root `T`. A path of unknown length is not checked, and leads to
// `unknown`. Where `T` is a union, a step may be that of any of its members.
import type { Dictionary } from '../dictionary/dictionary.js';

/** Steps through dictionaries, plain objects and arrays. */
export type Path = readonly unknown[];

/** Objects that a path ends at, as far as types can tell them from plain ones. */
type Leaf =
  ((...args: never) => unknown) | Iterable<unknown> | Date | RegExp | PromiseLike<unknown>;

/**
 * A path is inferred as deeply read-only, and so is a key that is written inside it. TypeScript
 * maps an array at once, so only `Depth` ends an array type that holds itself.
 */
type Written<K, Depth extends 0[] = []> = K extends
  string | number | bigint | symbol | Date | Uint8Array
  ? K
  : K extends readonly unknown[]
    ? Depth['length'] extends 12
      ? K
      : { readonly [I in keyof K]: Written<K[I], [...Depth, 0]> }
    : K extends Leaf
      ? K
      : { readonly [Name in keyof K]: Written<K[Name]> };

/** The other way to write a name: `'0'` for `0`, and `0` for `'0'`. Outside a dictionary they are one. */
type Respelled<Name> = unknown extends Name
  ? never
  : Name extends number
    ? `${Name}`
    : Name extends `${infer N extends number}`
      ? `${N}` extends Name
        ? N
        : never
      : never;

/** Whether a step stands for any number of names, as `string` does. */
type IsWide<Step> = Record<never, never> extends Record<Step & PropertyKey, unknown> ? true : false;

// What depends on `Step` below is always one member of a union. A step that is a type parameter
// leaves that member undecided, and must still find the others.

/** The steps that a `T` has, and `Step` if it is another way to write one. */
type StepOf<T, Step> = unknown extends T
  ? unknown
  : T extends Dictionary<infer K, infer _V>
    ? K | Written<K>
    : T extends readonly unknown[]
      ? IndexOf<T> | AliasOf<IndexOf<T>, Step> | AnyIndex<Step>
      : T extends Leaf
        ? never
        : T extends object
          ? keyof T | AliasOf<keyof T, Step>
          : never;

type IndexOf<T extends readonly unknown[]> = number extends T['length']
  ? number
  : { [I in keyof T]-?: Respelled<I> }[number];

type AliasOf<Names, Step> = Step extends unknown
  ? [Extract<Respelled<Step>, Names>] extends [never]
    ? never
    : Step
  : never;

/** Even a tuple takes an index that is not known. */
type AnyIndex<Step> = IsWide<Step> extends true ? number | `${number}` : never;

type ChildOf<T, Step> = unknown extends T
  ? T
  : T extends Dictionary<infer _K, infer V>
    ? V
    : T extends object
      ? Property<T, Step> | (HasNumerals<T> extends true ? Property<T, Respelled<Step>> : never)
      : never;

/** Whether a `T` may have a name that can be written in two ways. */
type HasNumerals<T> = [keyof T & (number | `${number}`)] extends [never] ? false : true;

/** `never` for a name that `T` lacks, where `T[never]` is the type of an index signature. */
type Property<T, Step, Name extends keyof T = Step & keyof T> = Record<Name, T[Name]>[Name];

/** The steps that can go and leave a `T`, as `delete` judges it. */
type RemovableOf<T, Step> = unknown extends T
  ? unknown
  : T extends Dictionary<infer _K, infer _V>
    ? StepOf<T, Step>
    : | Apart<StepOf<T, never>, RequiredOf<T>>
      | Unless<Step, RequiredOf<T>, StepOf<T, Step>>
      | Dispensable<T, Step>;

type RequiredOf<T> = keyof {
  [Name in keyof T as IsSure<T, Name> extends true ? Name : never]: unknown;
};

/** The `Steps` that cannot be one of `Names`. */
type Apart<Steps, Names> = Steps extends unknown
  ? [Extract<Names | Respelled<Names>, Steps>] extends [never]
    ? Steps
    : never
  : never;

/** The others too, unless `Step` is one of `Names`. No type says "any other string", but a look-up can. */
type Unless<Step, Names extends PropertyKey, Steps> = (Record<Names, never> &
  Record<PropertyKey, Exclude<Steps, Names>>)[Extract<Step, PropertyKey>];

/**
 * A required step that can go all the same: an element whose place one of the tuple's rest can take,
 * or a property that may be `undefined`, unless `exactOptionalPropertyTypes` is on.
 */
type Dispensable<T, Step> = T extends readonly unknown[]
  ? number extends T['length']
    ? [T[1e9]] extends [ChildOf<T, Step>]
      ? StepOf<T, Step>
      : never
    : never
  : Step extends StepOf<T, Step>
    ? [{ value: undefined }, undefined] extends [{ value?: never }, ChildOf<T, Step>]
      ? Step
      : never
    : never;

/** Whether every `T` has this step. */
type IsSure<T, Step> = [Extract<T, ReadonlyMap<unknown, unknown>>] extends [never]
  ? [Step] extends [PropertyKey]
    ? IsWide<Step> extends true
      ? false
      : [T] extends [{ [Name in Step]: unknown }]
        ? true
        : false
    : false
  : false;

/** The paths that `P` could have been: at each place, the steps that the earlier ones lead to. */
type Expected<T, P, Last extends 'any' | 'removable'> = P extends readonly [
  infer Step,
  ...infer Rest,
]
  ? Rest extends readonly []
    ? readonly [Last extends 'removable' ? RemovableOf<T, Step> : StepOf<T, Step>]
    : readonly [StepOf<T, Step>, ...Expected<ChildOf<T, Step>, Rest, Last>]
  : Path;

/** `P` if it is a path through `T`, and else what it should be, for the error message to show. */
export type PathThrough<T, P, Last extends 'any' | 'removable' = 'any'> =
  | (Fits<P, Expected<T, P, Last>> extends true ? P : Expected<T, P, Last>)
  | Hint<P, readonly [] | readonly ('' | 0)[]>;

/** Testing `P` in place would keep TypeScript from inferring it as a constant. */
type Fits<P, Shape> = [P] extends [Shape] ? true : false;

/**
 * What lies at the end of a path. `anyAbsent` is `F` if some step may be absent, and `lastAbsent`
 * is `F` if the last one may be.
 */
export type End<T, P, F = undefined, Any = never, Last = never> = P extends readonly []
  ? { value: T; anyAbsent: Any; lastAbsent: Last }
  : P extends readonly [infer Step, ...infer Rest]
    ? IsSure<T, Step> extends true
      ? End<ChildOf<T, Step>, Rest, F, Any, never>
      : End<ChildOf<T, Step>, Rest, F, F, IsSure<NonNullable<T>, Step> extends true ? never : F>
    : { value: unknown; anyAbsent: F; lastAbsent: F };

/** The type of the value at the end of the path `P` through a `T`. */
export type ValueAt<T, P> = End<T, P>['value'];

/** `V`, as the type of what a caller writes after the path. */
export type Given<V> = V | GivenHint<V>;

/** A `Hint` written out, since as an argument the parts of a recursive `V` would never end. */
type GivenHint<V> = [V, 'no'] extends [unknown, 'yes']
  ? | string
    | number
    | bigint
    | boolean
    | []
    | GivenParts<V>
    | Given<Extract<V, readonly unknown[]>[number]>[]
  : never;

type GivenParts<V> = { [Name in keyof V]: Given<V[Name]> };

/**
 * `never`, once `T` is known. TypeScript reads the arguments before that, and then takes `Like` as
 * a hint. Without one it widens `'done'` to `string`, and finds no types for a `Dict.empty()`.
 */
type Hint<T, Like> = [T, 'no'] extends [unknown, 'yes'] ? Like : never;
