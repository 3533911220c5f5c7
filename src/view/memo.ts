/**
 * Where the steps of one chain of views keep their last snapshots. That is not in the steps, so
 * that `each` can keep those of a group's chain with the version of the group that they are of.
 */
export interface Scope {
  lasts: { get(memo: object): unknown; set(memo: object, snapshot: unknown): unknown };
}

/** What has been derived from one dictionary, by a tag of the step that derived it. */
type Shelf = WeakMap<object, unknown>;

const SHELF = Symbol('views');
const shelvesOfFrozen = /* @__PURE__ */ new WeakMap<object, Shelf>();

/**
 * A dictionary carries its shelf in a hidden property if it can, so that the two die young together.
 * What a long-lived WeakMap holds is first moved to the old heap, which doubles the cost of an edit.
 */
function shelfOf(input: { [SHELF]?: Shelf }): Shelf {
  let shelf = input[SHELF] ?? shelvesOfFrozen.get(input);
  if (shelf) return shelf;
  shelf = new WeakMap();
  if (!Reflect.defineProperty(input, SHELF, { value: shelf })) shelvesOfFrozen.set(input, shelf);
  return shelf;
}

/** Computes a thing once for all steps, and keeps it for as long as both `input` and `other` live. */
export function once<T>(input: object, other: object, compute: () => T): T {
  const shelf = shelfOf(input);
  if (!shelf.has(other)) shelf.set(other, compute());
  return shelf.get(other) as T;
}

/**
 * A step's last snapshot, and any other for as long as the program holds what it was made of: the
 * input, and the one `other` thing that it may depend on.
 */
export class Memo<S extends { input: object }> {
  private tags: WeakMap<object, object> | undefined;

  constructor(private readonly scope: Scope) {}

  get last(): S | undefined {
    return this.scope.lasts.get(this) as S | undefined;
  }

  recall(input: object, other?: object): S | undefined {
    return shelfOf(input).get(this.tagFor(other)) as S | undefined;
  }

  keep(snapshot: S, other?: object): S {
    shelfOf(snapshot.input).set(this.tagFor(other), snapshot);
    this.scope.lasts.set(this, snapshot);
    return snapshot;
  }

  /** An object that lives as long as both this step and `other` do. */
  private tagFor(other: object | undefined): object {
    if (!other) return this;
    this.tags ??= new WeakMap();
    if (!this.tags.has(other)) this.tags.set(other, {});
    return this.tags.get(other)!;
  }
}
