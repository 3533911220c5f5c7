// An exchange's book of resting orders, written against any backend. To see which suits it:
//
//   npx ec-dictionary bench examples/order-book.ts
import type { Dictionary, DictionaryModule, SortedDictionaryModule } from 'ec-dictionary';

interface Order {
  id: string;
  cents: number;
  shares: number;
}
type Book = Dictionary<string, Order>;
type Message = { place: Order } | { fill: string; shares: number } | { cancel: string };

function apply(book: Book, message: Message): Book {
  if ('place' in message) return book.set(message.place.id, message.place);
  if ('cancel' in message) return book.remove(message.cancel);
  return book.alter(message.fill, (order) =>
    order && order.shares > message.shares
      ? { ...order, shares: order.shares - message.shares }
      : undefined,
  );
}

/** The shares on offer at each price. */
function depth(Module: DictionaryModule, book: Book) {
  return Module.empty<number, number>().batch((draft) => {
    book.forEach(({ cents, shares }) => draft.update(cents, (total = 0) => total + shares));
  });
}

// A day's messages. Every process must see the same ones, so they come from a seed.
let seed = 1;
const below = (n: number) => (seed = (seed * 48_271) % 2_147_483_647) % n;
const day = Array.from({ length: 10_000 }, (_, i): Message => {
  const earlier = `order-${below(i + 1)}`;
  if (i % 4 === 2) return { fill: earlier, shares: 1 + below(50) };
  if (i % 4 === 3) return { cancel: earlier };
  return { place: { id: `order-${i}`, cents: 9000 + below(2000), shares: 1 + below(100) } };
});

const replay = (Module: DictionaryModule) => day.reduce(apply, Module.empty<string, Order>());

export const workloads = {
  'replay a day': replay,

  // These two return a function, so that building the book is not timed.
  'sum the shares at each price'(Module: DictionaryModule) {
    const book = replay(Module);
    return () => depth(Module, book);
  },

  'quote the ten best prices'(Module: SortedDictionaryModule) {
    const prices = Module.from(depth(Module, replay(Module)));
    return () => [...prices.range({ limit: 10 })];
  },
};
