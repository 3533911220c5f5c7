import { Violation } from '../expectations.js';
import { js, lambda } from '../expression.js';
import type { Action, Version } from '../history.js';
import { oneByOne, removingAll, settingAll } from './edits.js';
import { fillersOf } from './filler-entries.js';

/**
 * How many properties and elements can be reached from a value. This is the same on every run,
 * unlike a heap measurement, but it cannot see into closures or #private fields.
 */
function cellsOf(root: unknown): number {
  const seen = new Set<unknown>([root]);
  let cells = 0;
  for (const value of seen) {
    if (typeof value !== 'object' || value === null) continue;
    if (ArrayBuffer.isView(value)) {
      cells += value.byteLength / 8;
      continue;
    }
    const parts: unknown[] = Object.values(Object.getOwnPropertyDescriptors(value)).map(
      (own) => own.value as unknown,
    );
    if (value instanceof Map || value instanceof Set)
      parts.push(...value.keys(), ...value.values());
    cells += parts.length;
    for (const part of parts) seen.add(part);
  }
  return cells;
}

/** Room for lazy clean-up and spare capacity, yet less than one cell for each entry that is gone. */
function allowance(fresh: number): number {
  return 2 * fresh + 1200;
}

const SMALL = 4;

/** A small version stays small when a descendant grows, and a large one lets go as it shrinks. */
export const growAndShrink: Action = (h, { from, step }) => {
  const measure = h.script.declare('cellsOf', lambda(cellsOf));
  const growth = settingAll(fillersOf(h, step));
  const small = oneByOne(h, from, growth, SMALL);
  const limit = allowance(cellsOf(small.run()));
  const observeCells = (version: Version): void => {
    const cells = js((count, d) => count(d), measure, version);
    const words = `at most ${limit} reachable properties and elements, for ${version.model.size} entries`;
    h.script.observe(cells, (n) => (n <= limit ? undefined : new Violation(words, String(n))));
  };
  const large = oneByOne(h, small, growth, step.count);
  observeCells(small);
  const rest = fillersOf(h, { ...step, start: step.start + SMALL });
  observeCells(oneByOne(h, large, removingAll(rest), step.count));
};
