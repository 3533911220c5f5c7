/**
 * Names the one callback that is not public. It serves `diffIn`, for which `unshared` will not do:
 * that may skip an entry which has moved, or whose key is spelt otherwise.
 */
export const stretches: unique symbol = /* @__PURE__ */ Symbol.for('ec-dictionary.stretches');

/** Entries of two states, each list flat and in iteration order: key, value, key, value, … */
export interface Stretch {
  mine: unknown[];
  theirs: unknown[];
}

export interface WithStretches<State> {
  /**
   * Where two states may differ: all but the nodes that they share. In insertion order, a stretch
   * ends where shared nodes begin, and both of its lists end with the first entry of those.
   * `undefined` stands for everything.
   */
  [stretches]?(mine: State, theirs: State): Stretch[] | undefined;
}
