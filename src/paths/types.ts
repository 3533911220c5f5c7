// The types of a path `P` through a root `T`, from the types of its steps in step-types.ts. With
//
//   T = { users: Dictionary<number, { name: string }> }      P = ['users', 7, 'name']
//
//   step      must be a StepOf   leads to its ChildOf   IsSure
//   'users'   'users'            Dictionary<…>          true
//   7         number             { name: string }       false: the key may be absent
//   'name'    'name'             string                 true
//
// `Expected` collects the second column, and `PathThrough` holds `P` to it. `End` follows the other
// two: `getIn` gives `string | undefined`, and the callback of `updateIn` takes a `string`.
// A path of unknown length is not checked, and leads to `unknown`.
import type { RemovableOf } from './removable-types.js';
import type { ChildOf, IsSure, StepOf } from './step-types.js';

/** Steps through dictionaries, plain objects and arrays. */
export type Path = readonly unknown[];

/** `P` if it is a path through `T`, and else what it should be, for the error message to show. */
export type PathThrough<T, P, Last extends 'any' | 'removable' = 'any'> =
  | (Fits<P, Expected<T, P, Last>> extends true ? P : Expected<T, P, Last>)
  | WhileInferring<P, readonly [] | readonly ('' | 0)[]>;

/** Testing `P` in place would keep TypeScript from inferring it as a constant. */
type Fits<P, Shape> = [P] extends [Shape] ? true : false;

/** The paths that `P` could have been: at each place, the steps that the earlier ones lead to. */
type Expected<T, P, Last extends 'any' | 'removable'> = P extends readonly [
  infer Step,
  ...infer Rest,
]
  ? Rest extends readonly []
    ? readonly [Last extends 'removable' ? RemovableOf<T, Step> : StepOf<T, Step>]
    : readonly [StepOf<T, Step>, ...Expected<ChildOf<T, Step>, Rest, Last>]
  : Path;

/** The type of the value at the end of the path `P` through a `T`. */
export type ValueAt<T, P> = End<T, P>['value'];

/**
 * What lies at the end of a path. `anyAbsent` is `Fallback` if some step may be absent, and
 * `lastAbsent` is if the last one may be; else they are `never`. The last two parameters carry
 * them from step to step.
 */
export type End<
  T,
  P,
  Fallback = undefined,
  AnyAbsent = never,
  LastAbsent = never,
> = P extends readonly []
  ? { value: T; anyAbsent: AnyAbsent; lastAbsent: LastAbsent }
  : P extends readonly [infer Step, ...infer Rest]
    ? IsSure<T, Step> extends true
      ? End<ChildOf<T, Step>, Rest, Fallback, AnyAbsent, never>
      : End<
          ChildOf<T, Step>,
          Rest,
          Fallback,
          Fallback,
          // A write cannot get past a `null`, so that alone does not make the last step absent.
          IsSure<NonNullable<T>, Step> extends true ? never : Fallback
        >
    : { value: unknown; anyAbsent: Fallback; lastAbsent: Fallback };

/**
 * `Hint` while `T` is being inferred, and `never` afterwards. TypeScript reads the arguments before
 * it knows `T`. It cannot decide the test until then, though the test always fails, and so takes
 * `Hint` as what they should look like. Without one it widens `'done'` to `string` and a tuple to
 * an array, and finds no types for a `Dict.empty()`.
 */
type WhileInferring<T, Hint> = [T, 'no'] extends [unknown, 'yes'] ? Hint : never;

/** `V`, as the type of what a caller writes after the path, with its literals kept at any depth. */
export type Given<V> = V | KeepLiterals<V>;

/** `WhileInferring` written out, since as its argument the parts of a recursive `V` would never end. */
type KeepLiterals<V> = [V, 'no'] extends [unknown, 'yes']
  ? | string
    | number
    | bigint
    | boolean
    | []
    | GivenFields<V>
    | Given<Extract<V, readonly unknown[]>[number]>[]
  : never;

type GivenFields<V> = { [Name in keyof V]: Given<V[Name]> };
