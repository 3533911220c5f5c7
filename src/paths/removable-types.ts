// The steps that `removeIn` may end with: those that can go and leave a `T`, as `delete` judges it.
//
//   T = { id: string; nick?: string; note: string | undefined; [name: `x-${string}`]: string }
//
// 'nick' and 'x-1' are not required, and 'note' is but is `Dispensable`. 'id' stays.
import type { Dictionary } from '../dictionary/dictionary.js';
import type { ChildOf, IsSure, Respelled, StepOf } from './step-types.js';

export type RemovableOf<T, Step> = unknown extends T
  ? unknown
  : T extends Dictionary<infer _K, infer _V>
    ? StepOf<T, Step>
    : | NeverRequired<StepOf<T, never>, RequiredOf<T>>
      | UnlessRequired<Step, RequiredOf<T>, StepOf<T, Step>>
      | Dispensable<T, Step>;

type RequiredOf<T> = keyof {
  [Name in keyof T as IsSure<T, Name> extends true ? Name : never]: unknown;
};

/** The `Steps` that cannot be a required name. Beside a required `id`, `string` is not among them. */
type NeverRequired<Steps, Names> = Steps extends unknown
  ? [Extract<Names | Respelled<Names>, Steps>] extends [never]
    ? Steps
    : never
  : never;

/**
 * Such wide `Steps` too, unless `Step` is a required name. No type says "any string but 'id'", but a
 * look-up can: in this table the required names give `never`, and every other gives the steps.
 */
type UnlessRequired<Step, Names extends PropertyKey, Steps> = (Record<Names, never> &
  Record<PropertyKey, Exclude<Steps, Names>>)[Extract<Step, PropertyKey>];

/**
 * A required step that can go all the same: an element whose place one of the tuple's rest can take,
 * or a property that may be `undefined`.
 */
type Dispensable<T, Step> = T extends readonly unknown[]
  ? number extends T['length']
    ? [T[IndexInRest]] extends [ChildOf<T, Step>]
      ? StepOf<T, Step>
      : never
    : never
  : Step extends StepOf<T, Step>
    ? [IsAbsentUndefined, undefined] extends [true, ChildOf<T, Step>]
      ? Step
      : never
    : never;

/** So far along that it lies in the rest of any tuple. */
type IndexInRest = 1e9;

/** False where the user's compiler has `exactOptionalPropertyTypes` on. */
type IsAbsentUndefined = { value: undefined } extends { value?: never } ? true : false;
