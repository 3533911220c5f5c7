// Small experiments on a backend, beside the laws. None of them fails a check.
import { defineKey, type Dictionary, type DictionaryModule } from '../../index.js';
import { plainly, step } from '../generate/plans.js';
import type { Expression } from '../play/expression.js';
import type { Action } from '../play/history.js';
import { Player, type Outcome } from '../play/player.js';
import { attempt, type Target } from '../target.js';

const spoilings = new WeakMap<Target, Outcome | undefined>();

/**
 * Code that shows `set` changing the empty dictionary, if it does. Asked before any law, for
 * afterwards there may be no empty dictionary left.
 */
export function spoiledEmpty(target: Target): Outcome | undefined {
  if (!spoilings.has(target)) {
    const law = { name: '', aspects: [], newModule: target.colliding.length > 0 };
    const outcome = new Player(law, target).play(plainly(step(setOnEmpty)));
    spoilings.set(target, outcome.violation && !outcome.violation.thrown ? outcome : undefined);
  }
  return spoilings.get(target);
}

const setOnEmpty: Action = (h, { from: empty, key, value }) => {
  const isRight = (read: Expression): boolean => h.script.act(read) === read.run('model');
  const reads = h.script.unwritten(() =>
    [empty.get('size'), empty.call('has', key)].filter(isRight),
  );
  h.script.act(empty.call('set', key, value));
  for (const read of reads) h.expect(read);
};

/** The module under a Key that counts its calls. */
export function counted({ module, home }: Target): {
  module: DictionaryModule;
  calls: { comparisons: number; hashes: number };
} {
  const { equals, compare, hash } = home.key;
  const calls = { comparisons: 0, hashes: 0 };
  const key = defineKey({
    equals: (a, b) => (calls.comparisons++, equals(a, b)),
    compare: compare && ((a, b) => (calls.comparisons++, compare(a, b))),
    hash: (k) => (calls.hashes++, hash(k)),
  });
  return { module: module.withKey(key), calls };
}

/** Whether the backend stores and finds strings, or else numbers, without a call to its Key. */
export function neverAsksKey(target: Target): boolean {
  const findsUnaided = (...keys: unknown[]): boolean => {
    const { module, calls } = counted(target);
    const d = keys.reduce<Dictionary<unknown, unknown>>(
      (next, key) => next.set(key, target.values.special[0]),
      module.empty(),
    );
    return keys.every((key) => d.has(key)) && calls.comparisons + calls.hashes === 0;
  };
  return !!(attempt(() => findsUnaided('a', 'b', 'c')) || attempt(() => findsUnaided(1, 2, 3)));
}

/** Whether a value comes back as it was stored, under a key of its own. */
export function keeps({ module, keys }: Target, value: unknown): boolean {
  const [key] = keys.special;
  return !!attempt(() => Object.is(module.empty().set(key, value).get(key, 'absent'), value));
}
