// The types of one step into a `T`. Where `T` is a union, a step may be that of any of its members.
// Two idioms recur: `unknown extends T` asks whether `T` is `unknown` or `any`, and `[A] extends [B]`
// tests a union whole, where `A extends B` tests each member.
import type { Dictionary } from '../dictionary/dictionary.js';

/**
 * The steps that a `T` has, and `Step` if it is another way to write one.
 *
 * Whatever depends on `Step` is a member of the union by itself. If `Step` is a type parameter,
 * TypeScript leaves that member undecided, and can still accept the step as one of the others.
 */
export type StepOf<T, Step> = unknown extends T
  ? unknown
  : T extends Dictionary<infer K, infer _V>
    ? K | AsConst<K>
    : T extends readonly unknown[]
      ? IndexOf<T> | IfRespelling<Step, IndexOf<T>> | AnyIndexIfWide<Step>
      : T extends Leaf
        ? never
        : T extends object
          ? keyof T | IfRespelling<Step, keyof T>
          : never;

/** What a step leads to, in whichever way it is written. */
export type ChildOf<T, Step> = unknown extends T
  ? T
  : T extends Dictionary<infer _K, infer V>
    ? V
    : T extends object
      ? Property<T, Step> | (HasNumerals<T> extends true ? Property<T, Respelled<Step>> : never)
      : never;

/** Whether every `T` has this step: it is a required property, or a tuple's required element. */
export type IsSure<T, Step> = [Extract<T, ReadonlyMap<unknown, unknown>>] extends [never]
  ? [Step] extends [PropertyKey]
    ? IsWide<Step> extends true
      ? false
      : [T] extends [{ [Name in Step]: unknown }]
        ? true
        : false
    : false
  : false;

/** Objects that a path ends at, as far as types can tell them from plain ones. */
type Leaf =
  ((...args: never) => unknown) | Iterable<unknown> | Date | RegExp | PromiseLike<unknown>;

/** A key as it is inferred inside a path: `[number, string]` is `readonly [number, string]` there. */
type AsConst<K, Depth extends 0[] = []> = K extends
  string | number | bigint | symbol | Date | Uint8Array
  ? K
  : K extends readonly unknown[]
    ? Depth['length'] extends DeepestArray
      ? K
      : { readonly [I in keyof K]: AsConst<K[I], [...Depth, 0]> }
    : K extends Leaf
      ? K
      : { readonly [Name in keyof K]: AsConst<K[Name]> };

/** TypeScript maps an array at once, so only a count of levels ends an array type that holds itself. */
type DeepestArray = 12;

/** `number` for an array, and `0 | 1` for a pair. */
type IndexOf<T extends readonly unknown[]> = number extends T['length']
  ? number
  : { [I in keyof T]-?: Respelled<I> }[number];

/** Even a tuple takes an index that is not known. */
type AnyIndexIfWide<Step> = IsWide<Step> extends true ? number | `${number}` : never;

/** Whether a step stands for any number of names, as `string` does. Only then is `{}` a record of it. */
type IsWide<Step> = Record<never, never> extends Record<Step & PropertyKey, unknown> ? true : false;

/** `T[Step]`, but `never` for a name that `T` lacks, where `T[never]` is an index signature's type. */
type Property<T, Step, Name extends keyof T = Step & keyof T> = Record<Name, T[Name]>[Name];

/**
 * The other way to write a name: `'0'` for `0`, `0` for `'0'`, and none for `'a'` or `'01'`.
 * Outside a dictionary the two are one.
 */
export type Respelled<Name> = unknown extends Name
  ? never
  : Name extends number
    ? `${Name}`
    : Name extends `${infer N extends number}`
      ? `${N}` extends Name
        ? N
        : never
      : never;

/** The members of `Step` that are another way to write one of `Names`. */
type IfRespelling<Step, Names> = Step extends unknown
  ? [Extract<Respelled<Step>, Names>] extends [never]
    ? never
    : Step
  : never;

/** Whether a `T` may have a name that can be written in two ways. */
type HasNumerals<T> = [keyof T & (number | `${number}`)] extends [never] ? false : true;
