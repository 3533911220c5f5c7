// A long run of sets and removals in no order. Even strides make even trees; this makes the
// lopsided ones that call for the rarer rotations, and sets keys again that were just removed.
import type { Draft } from '../../../index.js';
import type { Action, Subject } from '../history.js';
import { FillerEntries } from './filler-entries.js';

/** Two primes. A cube modulo each is scrambled enough, and short to write out. */
const [FOR_KEYS, FOR_REMOVALS] = [65_537, 65_519];

/** `step.count` writes among `step.present` keys, in a draft or not. */
export const writeScattered: Action = (h, step) => {
  const from = h.at(step.back);
  const among = Math.max(1, step.present);
  const offset = 100 + step.form;
  const scramble = (i: number, prime: number): number =>
    ((i + offset) * (i + offset) * (i + offset)) % prime;
  const scrambleCode = (prime: number): string => `(i + ${offset}) ** 3 % ${prime}`;
  const fillers = new FillerEntries(h, step, {
    among,
    at: (i) => scramble(i, FOR_KEYS) % among,
    code: `(${scrambleCode(FOR_KEYS)} % ${among})`,
  });
  const eighths = 1 + (step.value % 7);
  const removes = (i: number): boolean => scramble(i, FOR_REMOVALS) % 8 < eighths;

  const model = from.model.copy();
  for (let i = 0; i < step.count; i++) {
    if (removes(i)) model.delete(fillers.key(i).id);
    else model.put(fillers.key(i), fillers.value(i));
  }
  const loop = <T extends Subject | Draft<unknown, unknown>>(d: T): T => {
    for (let i = 0; i < step.count; i++) {
      const { key } = fillers.key(i);
      h.script.beat();
      d = (removes(i) ? d.remove(key) : d.set(key, fillers.value(i))) as T;
    }
    return d;
  };
  const loopCode = (): string => {
    const write = `${scrambleCode(FOR_REMOVALS)} % 8 < ${eighths} ? d.remove(${fillers.keyCode()}) : d.set(${fillers.keyCode()}, ${fillers.valueCode()})`;
    return `(d) => { ${fillers.loopCode()} d = ${write}; return d; }`;
  };
  const inDraft = step.other % 3 === 2;
  h.work += step.count;
  h.derive(
    () => (inDraft ? `${from.name}.batch(${loopCode()})` : `(${loopCode()})(${from.name})`),
    () => (inDraft ? from.dictionary.batch(loop) : loop(from.dictionary)),
    model,
  );
};
