// Steps that remove much of a version, and then write to all that is left. The removals merge
// and hoist nodes that the source shares, and the writes find any that was then taken for a copy.
import type { SortedDictionary } from '../../../index.js';
import type { Step } from '../../generate/scenario.js';
import { drain } from '../expectations.js';
import type { Action, Subject } from '../history.js';

type Pattern = [code: string, goes: (i: number) => boolean];

/** Which positions go: a run, all but a run, some at even gaps, or all but those. */
function patternOf(step: Step, size: number): Pattern {
  const start = step.start % (size + 1);
  const end = start + step.count;
  const gap = 2 + (step.key % 7);
  const patterns: Pattern[] = [
    [`i >= ${start} && i < ${end}`, (i) => i >= start && i < end],
    [`i % ${gap} !== 0`, (i) => i % gap !== 0],
    [`i < ${start} || i >= ${end}`, (i) => i < start || i >= end],
    [`i % ${gap} === 0`, (i) => i % gap === 0],
  ];
  return patterns[step.form % patterns.length];
}

interface Way {
  code(source: string, gone: string, kept: string, value: string): string;
  run(source: Subject, gone: unknown[], kept: unknown[], value: unknown): Subject;
}

const IN_ONE_DRAFT: Way = {
  code: (source, gone, kept, value) =>
    `${source}.batch((draft) => { for (const k of ${gone}) draft.remove(k); for (const k of ${kept}) draft.set(k, ${value}); })`,
  run: (source, gone, kept, value) =>
    source.batch((draft) => {
      for (const k of gone) draft.remove(k);
      for (const k of kept) draft.set(k, value);
    }),
};

const ONE_BY_ONE: Way = {
  code: (source, gone, kept, value) =>
    `${kept}.reduce((d, k) => d.set(k, ${value}), ${gone}.reduce((d, k) => d.remove(k), ${source}))`,
  run: (source, gone, kept, value) =>
    kept.reduce<Subject>(
      (d, k) => d.set(k, value),
      gone.reduce<Subject>((d, k) => d.remove(k), source),
    ),
};

const IN_BULK: Way = {
  code: (source, gone, kept, value) =>
    `${source}.difference(${gone}.map((k) => [k, ${value}])).merge(${kept}.map((k) => [k, ${value}]))`,
  run: (source, gone, kept, value) =>
    source.difference(gone.map((k) => [k, value])).merge(kept.map((k) => [k, value])),
};

const WAYS = [IN_ONE_DRAFT, IN_ONE_DRAFT, IN_ONE_DRAFT, ONE_BY_ONE, IN_BULK];

export const thinAndRewrite: Action = (h, step) => {
  const source = h.at(step.back);
  const { length } = source.entries;
  const list = h.script.variable('keys');
  const backwards = step.stride % 2 === 1;
  const keys = h.script.act(
    () => `const ${list} = [...${source.name}.keys()]${backwards ? '.reverse()' : ''};`,
    () => drain(source.dictionary.keys(), length, () => source.name),
  );
  if (backwards) keys.reverse();

  const [test, goes] = patternOf(step, length);
  const gone = keys.filter((_, i) => goes(i));
  const kept = keys.filter((_, i) => !goes(i));
  const value = h.value(step.value);
  const model = source.model.copy();
  for (const key of gone) model.delete(h.keyring.idOf(key)!);
  for (const key of kept) model.put({ id: h.keyring.idOf(key)!, key }, value);

  const way = WAYS[step.other % WAYS.length];
  const where = (condition: string): string => `${list}.filter((_, i) => ${condition})`;
  h.work += length;
  h.derive(
    () => way.code(source.name, where(test), where(`!(${test})`), h.code(value)),
    () => way.run(source.dictionary, gone, kept, value),
    model,
  );
  h.verify(source);
};

/** Keeps `step.count` entries at one end, so that a tree loses several levels in one operation. */
export const trimAndRewrite: Action = (h, step) => {
  const source = h.at(step.back);
  const { name, dictionary, entries } = source;
  const limit = Math.min(step.count, entries.length);
  const start = step.stride % 2 ? entries.length - limit : 0;
  const list = h.script.variable('keys');
  const keys = h.script.act(
    () => `const ${list} = [...${name}.keys()].slice(${start}, ${start + limit});`,
    () => drain(dictionary.keys(), entries.length, () => name).slice(start, start + limit),
  );
  const cuts: [string, () => Subject][] = [
    [
      `((i) => ${name}.filter(() => ++i > ${start} && i <= ${start + limit}))(0)`,
      (i = 0) => dictionary.filter(() => ++i > start && i <= start + limit),
    ],
    [`${name}.pick(${list})`, () => dictionary.pick(keys)],
    [
      `${name}.slice({ offset: ${start}, limit: ${limit} })`,
      () => (dictionary as SortedDictionary<unknown, unknown>).slice({ offset: start, limit }),
    ],
  ];
  const [code, cut] = cuts[step.form % (h.module.order === 'sorted' ? 3 : 2)];
  const value = h.value(step.value);
  const kept = new Set(keys.map((key) => h.keyring.idOf(key)));
  const model = source.model.filter(({ id }) => kept.has(id));
  for (const entry of model.entries) model.put(entry, value);
  h.derive(
    () => `${list}.reduce((d, k) => d.set(k, ${h.code(value)}), ${code})`,
    () => keys.reduce<Subject>((d, key) => d.set(key, value), cut()),
    model,
  );
  h.verify(source, 4);
};
