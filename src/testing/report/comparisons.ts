// How the number of comparisons grows with size.
import { Script } from '../play/script.js';
import type { Target } from '../target.js';
import { counted } from './probes.js';
import type { Comparisons } from './report.js';

const SIZES = [16, 128, 1024];
const SAMPLES = 16;
/** A prime, so that the keys arrive scattered. */
const STRIDE = 389;

/** Eight times the entries take a log n backend under twice the comparisons, and a list eight times. */
function growthOf([small, medium, large]: number[]): Comparisons['get']['growth'] {
  if (large > 3 * medium && large > 30) return 'n';
  return large - small >= 2 ? 'log n' : 'constant';
}

/** Nothing if the backend ignores its Key, throws, or has too few keys. */
export function countComparisons(target: Target): Comparisons | undefined {
  const script = new Script(target.watcher);
  const [value] = target.values.special;
  try {
    const total = SIZES.at(-1)! + SAMPLES;
    const ascending = target.keysInOrder(total, script).run();
    if (ascending.length < total) return undefined;
    const keys = ascending.map((_, i) => ascending[(i * STRIDE) % total]);
    const absent = keys.splice(-SAMPLES);
    const { module, calls } = counted(target);
    const mean = (tried: unknown[], use: (key: unknown) => unknown): number => {
      const before = calls.comparisons;
      for (const key of tried) use(key);
      return Math.round((10 * (calls.comparisons - before)) / tried.length) / 10;
    };

    let d = module.empty();
    const counts = { get: [] as number[], set: [] as number[], remove: [] as number[] };
    for (const [i, size] of SIZES.entries()) {
      for (const key of keys.slice(SIZES[i - 1] ?? 0, size)) {
        script.beat();
        d = d.set(key, value);
      }
      const present = absent.map((_, j) => keys[Math.floor(((j + 0.5) * size) / SAMPLES)]);
      counts.get.push(mean(present, (key) => d.get(key)));
      counts.set.push(mean(absent, (key) => d.set(key, value)));
      counts.remove.push(mean(present, (key) => d.remove(key)));
    }
    // A dictionary hashes an object key itself, so those calls say nothing of the backend.
    const hashes = typeof keys[0] === 'object' ? 0 : calls.hashes;
    if (calls.comparisons + hashes === 0) return undefined;
    const row = (means: number[]): Comparisons['get'] => ({ means, growth: growthOf(means) });
    return { sizes: SIZES, get: row(counts.get), set: row(counts.set), remove: row(counts.remove) };
  } catch {
    return undefined;
  }
}
