import { setsOf } from '../../../set/index.js';
import { choose } from '../../generate/scenario.js';
import { is } from '../expectations.js';
import { arrayOf, js } from '../expression.js';
import { areOne, type Action } from '../history.js';
import type { Pair } from '../model.js';
import { keysFor } from './filler-entries.js';

const asPairs = (members: Iterable<unknown>): Pair[] => Array.from(members, (k) => [k, true]);

/** Makes a set of a version's keys, and combines it with a list of others. */
export const asSet: Action = (h, turn) => {
  const { from, step } = turn;
  const members = js((module, d) => setsOf(module).from(d.keys()), h.M, from);
  const set = h.keep('set', members);
  const [list, key] = [keysFor(h, step), turn.key];
  const mine = from.model.map(() => true);
  const theirs = mine.from(asPairs(list.run()));
  const [onlyMine, onlyTheirs] = [mine.difference(theirs), theirs.difference(mine)];

  const results = [
    ['union', list, mine.merge(theirs)],
    ['intersection', list, mine.intersect(theirs)],
    ['difference', list, onlyMine],
    ['symmetricDifference', list, onlyMine.merge(onlyTheirs)],
    ['add', key, mine.set(key, true)],
    ['remove', key, mine.remove(key)],
  ] as const;
  const [method, argument, expected] = choose(results, step.form);
  const result = set.call(method, argument);
  h.script.observe(js(asPairs, result), h.pairs(expected));
  if (expected === mine) h.script.observe(areOne(result, set), is(true));

  const answers = [
    ['isSubsetOf', onlyMine.isEmpty],
    ['isSupersetOf', onlyTheirs.isEmpty],
    ['isDisjointFrom', onlyMine === mine],
    ['equals', mine.equals(theirs)],
  ] as const;
  const [question, answer] = choose(answers, step.other);
  const reads = arrayOf([set.get('size'), set.call('has', key), set.call(question, list)]);
  h.script.observe(reads, is([mine.size, mine.has(key), answer]));
};
