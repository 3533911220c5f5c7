const weakIds = new WeakMap<object, number>();
/** For symbols, on engines whose WeakMap refuses them. */
const strongIds = new Map<unknown, number>();
let lastId = 0;

/** A number for an object or a unique symbol, rising in the order they are first seen. */
export function idOf(reference: object | symbol): number {
  let id = weakIds.get(reference as object) ?? strongIds.get(reference);
  if (!id) {
    id = ++lastId;
    try {
      weakIds.set(reference as object, id);
    } catch {
      strongIds.set(reference, id);
    }
  }
  return id;
}

/** Zero for a symbol from `Symbol.for`, which its description identifies in every process. */
export function symbolId(symbol: symbol): number {
  return Symbol.keyFor(symbol) === undefined ? idOf(symbol) : 0;
}
