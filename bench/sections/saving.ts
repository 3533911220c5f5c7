// Changes of a whole state, merges, `encode` and `decode`, and the size of a saved history.
import { each, measure } from '../measure.js';
import { code, count, duration, ratio, table, type Tables } from '../tables.js';
import { at, atTwoSizes, growthCells } from './growth.js';

const OURS = ['Dict', 'GbTree', 'MapDict'];
const headerOf = (sizes: number[]) => [...sizes.map((size) => `${count(size)} entries`), 'growth'];

async function changes(sizes: number[]): Promise<string> {
  const contenders = [...OURS, 'microdiff', 'Immer, on an object', 'Immer, on a Map'];
  const figures = await atTwoSizes('saving/oneWrite', sizes, contenders, { warmUpMs: 300 });
  const lines = contenders.map((name) => [name, ...growthCells(figures, sizes, name, 'one write')]);
  return table(['library', ...headerOf(sizes)], lines);
}

async function releases(): Promise<string> {
  const contenders = ['diffIn', 'microdiff'];
  const field = each(contenders, { scenario: 'saving/releases', size: 2 });
  const figures = await measure(field, { warmUpMs: 1000, patienceMs: 5000 });
  const [ours, theirs] = contenders.map((name) => figures.of(name, 'diff'));
  const line = [duration(ours), duration(theirs), ratio(ours / theirs)];
  return table([...contenders.map(code), 'ratio'], [line]);
}

async function merges(sizes: number[]): Promise<string> {
  const figures = await atTwoSizes('saving/twoSides', sizes, OURS, { warmUpMs: 300 });
  const lines = OURS.map((name) => [code(name), ...growthCells(figures, sizes, name, 'merge')]);
  return table(['backend', ...headerOf(sizes)], lines);
}

async function text(sizes: number[]): Promise<string> {
  const contenders = ['ec-dictionary', 'devalue'];
  const figures = await atTwoSizes('saving/wholeState', sizes, contenders, { patienceMs: 5000 });
  const [ours, theirs] = contenders.map((name) => at(sizes[1], name));
  const lines = figures.events.flatMap((event) =>
    contenders.map((name, i) => [
      event,
      name,
      ...growthCells(figures, sizes, name, event),
      i === 0 ? ratio(figures.speed(ours, [theirs], event)) : '',
    ]),
  );
  return table(['direction', 'library', ...headerOf(sizes), `speed at ${count(sizes[1])}`], lines);
}

async function history(size: number): Promise<string> {
  const figures = await measure(each(OURS, { scenario: 'saving/history', size }));
  const lines = OURS.map((name) => {
    const [one, all] = ['one', 'changes'].map((event) => figures.of(name, event));
    return [code(name), count(one), count(all), (all / one).toFixed(3)];
  });
  return table(['backend', 'one version', 'with the changes', 'ratio'], lines);
}

export async function saving(): Promise<Tables> {
  return {
    changes: await changes([1000, 100_000]),
    releases: await releases(),
    merges: await merges([1000, 100_000]),
    text: await text([10_000, 100_000]),
    history: await history(10_000),
  };
}
