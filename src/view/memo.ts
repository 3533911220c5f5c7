/**
 * Where the steps of one chain of views keep their last snapshots. That is not in the steps, so
 * that `each` can keep those of a group's chain with the version of the group that they are of.
 */
export interface Scope {
  lasts: { get(memo: object): unknown; set(memo: object, snapshot: unknown): unknown };
}

const ALONE = {};

/**
 * A step's last snapshot, and any other for as long as the program holds what it was made of: the
 * input, and the one `other` thing that it may depend on.
 */
export class Memo<S extends { input: object }> {
  private readonly seen = new WeakMap<object, WeakMap<object, S>>();

  constructor(private readonly scope: Scope) {}

  get last(): S | undefined {
    return this.scope.lasts.get(this) as S | undefined;
  }

  recall(input: object, other: object = ALONE): S | undefined {
    return this.seen.get(other)?.get(input);
  }

  keep(snapshot: S, other: object = ALONE): S {
    let byInput = this.seen.get(other);
    if (!byInput) this.seen.set(other, (byInput = new WeakMap()));
    byInput.set(snapshot.input, snapshot);
    this.scope.lasts.set(this, snapshot);
    return snapshot;
  }
}
