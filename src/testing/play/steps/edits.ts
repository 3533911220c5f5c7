// Writes that a dictionary and a draft both take.
import type { Draft } from '../../../index.js';
import { choose, type Step } from '../../generate/scenario.js';
import { Custom, Named, js, type Expression } from '../expression.js';
import type { History, Version } from '../history.js';
import { applied } from '../source.js';
import { fillersOf, type FillerEntries } from './filler-entries.js';

/** Stands for a dictionary too, which gives a new one where a draft gives itself. */
export type Writable = Draft<unknown, unknown>;

export type Edit = Expression<(d: Writable) => unknown>;

export function edit(method: Exclude<keyof Writable, 'size'>, ...args: unknown[]): Edit {
  const on = (d?: Writable): Expression => new Named('d', d!).call(method, ...args);
  return new Custom(
    () => (d) => on(d).run(),
    (write) => `(d) => ${write(on())}`,
  );
}

/** One edit after another, on a draft. */
export function together(edits: Edit[]): Edit {
  return new Custom(
    () => (draft) => edits.forEach((each) => each.run()(draft)),
    (write) =>
      `(draft) => { ${edits.map((each) => `${applied(write(each), ['draft'])}; `).join('')}}`,
  );
}

export function inBatch(h: History, from: Version, ...edits: Edit[]): Version {
  return h.derive(from.call('batch', together(edits)));
}

/** An edit for each turn `i` of a loop. */
export type Series = Expression<(d: Writable, i: number) => Writable>;

export const settingAll = ({ keyAt, valueAt }: FillerEntries): Series =>
  js((key, value) => (d: Writable, i: number) => d.set(key(i), value(i)), keyAt, valueAt);

export const removingAll = ({ keyAt }: FillerEntries): Series =>
  js((key) => (d: Writable, i: number) => d.remove(key(i)), keyAt);

/** So many turns of a series, on a draft. */
export function looped(series: Series, count: number): Edit {
  const loop = (write: (d: Writable, i: number) => unknown, n: number) => (d: Writable) => {
    for (let i = 0; i < n; i++) write(d, i);
  };
  return js(loop, series, count);
}

/** So many turns of a series, with a new dictionary at each. Only the last is checked. */
export function oneByOne(h: History, from: Version, series: Series, count: number): Version {
  const model = from.model.batch(looped(series, count).run() as never);
  const loop = h.script.loop(h.nextName(), from, series as never);
  for (let i = 0; i < count; i++) loop.take(i);
  h.work += count;
  return h.add(new Named(loop.name, loop.value, model));
}

/** A step's fillers are set, removed, or set and then removed again. Its writes follow. */
export function editsOf(h: History, step: Step): Edit[] {
  const passes = choose([[settingAll], [removingAll], [settingAll, removingAll]], step.form);
  const loops = passes.map((pass) => looped(pass(fillersOf(h, step)), step.count));
  const writes = step.writes.map(({ key, value, remove }) =>
    remove % 2 ? edit('remove', h.key(key)) : edit('set', h.key(key), h.value(value)),
  );
  return step.count ? [...loops, ...writes] : writes;
}
