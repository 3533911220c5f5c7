const weakIds = new WeakMap<WeakKey, number>();
/** For symbols, on engines whose WeakMap refuses them. */
const strongIds = new Map<WeakKey, number>();
let lastId = 0;

/** A number for an object or a unique symbol, rising in the order they are first seen. */
export function idOf(reference: WeakKey): number {
  let id = weakIds.get(reference) ?? strongIds.get(reference);
  if (!id) {
    id = ++lastId;
    try {
      weakIds.set(reference, id);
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
