// What the benchmark uses of the modules that ship no types.

declare module 'hamt_plus' {
  export interface Hamt extends Iterable<[unknown, number]> {
    readonly size: number;
    get(key: unknown): number | undefined;
    set(key: unknown, value: number): Hamt;
    delete(key: unknown): Hamt;
    fold(add: (total: number, value: number) => number, initial: number): number;
    mutate(edit: (draft: Hamt) => void): Hamt;
    forEach(visit: (value: number, key: unknown) => void): void;
  }
  const hamt: { make(config: object | false): Hamt };
  export default hamt;
}

declare module 'functional-red-black-tree' {
  export interface Tree {
    readonly length: number;
    get(key: unknown): number | undefined;
    insert(key: unknown, value: number): Tree;
    remove(key: unknown): Tree;
    find(key: unknown): { valid: boolean; update(value: number): Tree };
    forEach(visit: (key: unknown, value: number) => void): void;
  }
  export default function create<K>(compare: (a: K, b: K) => number): Tree;
}

declare module 'mori' {
  export type MoriMap = object;
  type Assoc = { f3(d: MoriMap, key: unknown, value: number): MoriMap };
  const mori: {
    hashMap(): MoriMap;
    vector(...items: number[]): object;
    count(d: MoriMap): number;
    get: { f2(d: MoriMap, key: unknown): number | undefined };
    assoc: Assoc;
    dissoc: { f2(d: MoriMap, key: unknown): MoriMap };
    reduceKV<A>(fn: (accumulator: A, key: unknown, value: number) => A, initial: A, d: MoriMap): A;
    mutable: { assoc: Assoc; thaw(d: MoriMap): MoriMap; freeze(d: MoriMap): MoriMap };
  };
  export default mori;
}
