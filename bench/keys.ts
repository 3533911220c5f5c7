import { readFileSync } from 'node:fs';
import wordListPath from 'word-list';

export type Pair = [number, number];
export type RawKey = number | string | Pair;

/** A seeded generator of 32-bit integers (xorshift), so that every process gets the same keys. */
export function generator(state: number): () => number {
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  };
}

/** Only the first `count` places are dealt. */
export function shuffled<T>(items: readonly T[], seed: number, count = items.length): T[] {
  const random = generator(seed);
  const list = items.slice();
  for (let i = 0; i < Math.min(count, list.length); i++) {
    const j = i + (random() % (list.length - i));
    [list[i], list[j]] = [list[j], list[i]];
  }
  return list;
}

export function list<T>(count: number, make: (index: number) => T): T[] {
  const items: T[] = [];
  for (let i = 0; i < count; i++) items.push(make(i));
  return items;
}

function words(count: number): string[] {
  const all = shuffled(readFileSync(wordListPath, 'utf8').split('\n'), 1, count);
  // Past the end of the list, words are joined in twos.
  return list(count, (i) =>
    i < all.length ? all[i] : `${all[i % all.length]}-${all[Math.floor(i / all.length)]}`,
  );
}

function pairs(count: number): Pair[] {
  const side = Math.ceil(Math.sqrt(count));
  return list(count, (i) => [Math.floor(i / side), i % side]);
}

const KINDS = {
  integers: (count) => list(count, (i) => i),
  words,
  urls: (count) => words(count).map((word) => `https://www.example.com/catalogue/products/${word}`),
  'repeated words': words,
  uuids(count) {
    const random = generator(2);
    const hex = () => random().toString(16).padStart(8, '0');
    return list(count, () =>
      list(4, hex)
        .join('')
        .replace(/(.{8})(.{4}).(.{3})(.{4})/, '$1-$2-4$3-$4-'),
    );
  },
  pairs,
  'plain pairs': pairs,
} satisfies Record<string, (count: number) => RawKey[]>;

export type Kind = keyof typeof KINDS;
type KeyOf<K extends Kind> = ReturnType<(typeof KINDS)[K]>[number];
export const KEY_KINDS = Object.keys(KINDS) as Kind[];
export const isPrimitive = (kind: Kind) => !kind.endsWith('pairs');

/** `count` distinct keys in random order. Strings are flat and not interned, as parsed input is. */
export function keysOf<K extends Kind>(kind: K, count: number): KeyOf<K>[] {
  const keys = shuffled<RawKey>(KINDS[kind](count), 3);
  return list(count, (i) => {
    const key = keys[i];
    return typeof key === 'string' ? Buffer.from(key, 'latin1').toString('latin1') : key;
  }) as KeyOf<K>[];
}
