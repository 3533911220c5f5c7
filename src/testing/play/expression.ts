// A step says each call once, as an Expression. That is run on the backend, run on the model for
// what to expect, and written out as the line of a counterexample:
//
//   from.call('set', 'a', 1)                    d1.set("a", 1)
//   js((d, k) => d.remove(k) === d, from, 'a')  d1.remove("a") === d1
import { applied, hasBlock, sourceOf } from './source.js';

export type Side = 'backend' | 'model';

/** Gives the code for an expression, or for any other value. */
export type Write = (value: unknown) => string;

type Result<Method> = Method extends (...args: never) => infer T ? T : never;
type Values<Inputs> = {
  [I in keyof Inputs]: Inputs[I] extends Expression<infer T> ? T : Inputs[I];
};

export abstract class Expression<T = unknown> {
  abstract run(side?: Side): T;

  /** Is only asked for after a failure. */
  abstract code(write: Write): string;

  get<Name extends keyof T & string>(property: Name): Expression<T[Name]> {
    return new Member(this, property);
  }

  call<Name extends keyof T & string>(
    method: Name,
    ...args: unknown[]
  ): Expression<Result<T[Name]>> {
    return new Member(this, method, args);
  }

  /** The same code, where the suite has a quicker or a more watchful way to do what it does. */
  runAs<U>(run: (side?: Side) => U): Expression<U> {
    return new Custom(run, (write) => write(this));
  }
}

export class Custom<T> extends Expression<T> {
  constructor(
    readonly run: (side?: Side) => T,
    readonly code: (write: Write) => string,
  ) {
    super();
  }
}

/** A property or, with arguments, the call of a method. */
class Member<T> extends Expression<T> {
  constructor(
    private readonly owner: Expression,
    private readonly name: string,
    private readonly args?: unknown[],
  ) {
    super();
  }

  run(side?: Side): T {
    const owner = this.owner.run(side) as Record<string, T & ((...args: unknown[]) => T)>;
    return this.args ? owner[this.name](...valuesOf(this.args, side)) : owner[this.name];
  }

  code(write: Write): string {
    return `${write(this.owner)}.${this.name}${this.args ? `(${this.args.map(write).join(', ')})` : ''}`;
  }
}

/** A value that the code has a name for, and what stands for it in the model. */
export class Named<T, Model = unknown> extends Expression<T> {
  constructor(
    readonly name: string,
    readonly value: T,
    readonly model = value as unknown as Model,
  ) {
    super();
  }

  run(side?: Side): T {
    return side === 'model' ? (this.model as unknown as T) : this.value;
  }

  code(): string {
    return this.name;
  }
}

function valuesOf(inputs: unknown[], side?: Side): unknown[] {
  let values = inputs;
  for (let i = 0; i < inputs.length; i++) {
    const input = inputs[i];
    if (typeof input !== 'object' || !(input instanceof Expression)) continue;
    // Most calls have only plain inputs, and need no copy.
    if (values === inputs) values = inputs.slice();
    values[i] = input.run(side);
  }
  return values;
}

/**
 * A function of some inputs, written out as its own source with the inputs in place. So it may use
 * only its parameters, globals and the imports that source.ts lists, and it holds no comment.
 */
export function js<const Inputs extends unknown[], T>(
  fn: (...inputs: Values<Inputs>) => T,
  ...inputs: Inputs
): Expression<T> {
  return new Custom(
    (side) => fn(...(valuesOf(inputs, side) as Values<Inputs>)),
    (write) => {
      const code = applied(sourceOf(fn), inputs.map(write));
      return hasBlock(sourceOf(fn)) ? `(() => { ${code}; })()` : code;
    },
  );
}

/** A function to pass on, under the same rules as that of `js`. */
export function lambda<F extends (...args: never) => unknown>(fn: F): Expression<F> {
  return new Custom(
    () => fn,
    () => sourceOf(fn),
  );
}

/** A function that always gives this value. */
export const constant = (value: unknown): Expression<() => unknown> => js((x) => () => x, value);

/** A function that runs an expression, for `js` runs its inputs before it can catch their errors. */
export function deferred<T>(expression: Expression<T>): Expression<() => T> {
  return new Custom(
    (side) => () => expression.run(side),
    (write) => `() => ${write(expression)}`,
  );
}

export function arrayOf<T = unknown>(items: unknown[]): Expression<T[]> {
  return new Custom(
    (side) => [...valuesOf(items, side)] as T[],
    (write) => `[${items.map(write).join(', ')}]`,
  );
}

export function objectOf<T extends object>(fields: T): Expression<Values<T>> {
  const [names, values] = [Object.keys(fields), Object.values(fields)];
  return new Custom(
    (side) =>
      Object.fromEntries(valuesOf(values, side).map((value, i) => [names[i], value])) as Values<T>,
    (write) => `{ ${names.map((name, i) => `${name}: ${write(values[i])}`).join(', ')} }`,
  );
}

export const spread = <T>(items: Expression<Iterable<T>>): Expression<T[]> =>
  js((all) => [...all], items);

/** As `Array.from({ length: count }, (_, i) => at(i))`, which takes many times longer. */
export function times<T>(count: number, at: (i: number) => T): T[] {
  const items: T[] = [];
  for (let i = 0; i < count; i++) items.push(at(i));
  return items;
}

export function listed<T>(count: number, at: Expression<(i: number) => T>): Expression<T[]> {
  const list = js((n, item) => Array.from({ length: n }, (_, i) => item(i)), count, at);
  return list.runAs((side) => times(count, at.run(side)));
}
