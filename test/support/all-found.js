import { expect } from 'vitest';
import { inserted, numbered, range } from './backends.js';

/** Stores the keys, one by one and all at once, and looks each up by its copy. */
export function expectAllFound(Module, keys, copies = keys) {
  for (const d of [inserted(Module, keys), Module.from(numbered(keys))]) {
    expect(d.size).toBe(keys.length);
    expect(copies.map((key) => d.get(key))).toEqual(range(keys.length));
  }
}
