import { setsOf } from '../../../set/index.js';
import { is } from '../expectations.js';
import type { Action } from '../history.js';
import { Model, type Spelling } from '../model.js';
import { keysOf } from './bulk.js';

function membersOf(spellings: Iterable<Spelling>): Model {
  const model = new Model();
  for (const spelling of spellings) model.put(spelling, true);
  return model;
}

/** Makes a set of a version's keys, and combines it with a list of others. */
export const asSet: Action = (h, step) => {
  const version = h.at(step.back);
  const name = h.script.variable('set');
  const set = h.script.act(
    () => `const ${name} = setsOf(M).from(${version.name}.keys());`,
    () => setsOf(h.module).from(version.dictionary.keys()),
  );
  const { code, spellings } = keysOf(h, step);
  const list = spellings.map(({ key }) => key);
  const one = h.key(step, version);
  const mine = membersOf(version.entries).entries;
  const theirs = membersOf(spellings);
  const common = mine.filter(({ id }) => theirs.has(id));
  const onlyMine = mine.filter(({ id }) => !theirs.has(id));
  const onlyTheirs = theirs.entries.filter(({ id }) => !version.model.has(id));

  const oneCode = (): string => h.code(one.key);
  const results = [
    ['union', code, list, [...mine, ...onlyTheirs]],
    ['intersection', code, list, common],
    ['difference', code, list, onlyMine],
    ['symmetricDifference', code, list, [...onlyMine, ...onlyTheirs]],
    ['add', oneCode, one.key, [...mine, one]],
    ['remove', oneCode, one.key, mine.filter(({ id }) => id !== one.id)],
  ] as const;
  const [method, argumentCode, argument, members] = results[step.form % results.length];
  const expected = h.inOrder(membersOf(members));
  const call = (): string => `${name}.${method}(${argumentCode()})`;
  const result = (): typeof set => set[method](argument as unknown[]);
  h.script.observe(
    () => `Array.from(${call()}, (member) => [member, true])`,
    () => Array.from(result(), (member) => [member, true] as [unknown, unknown]),
    h.pairs(expected),
  );
  if (expected.length === mine.length && expected.every(({ id }) => version.model.has(id))) {
    h.script.observe(
      () => `${call()} === ${name}`,
      () => result() === set,
      is(true),
    );
  }

  const answers = [
    ['isSubsetOf', onlyMine.length === 0],
    ['isSupersetOf', onlyTheirs.length === 0],
    ['isDisjointFrom', common.length === 0],
    ['equals', onlyMine.length + onlyTheirs.length === 0],
  ] as const;
  const [question, answer] = answers[step.other % answers.length];
  h.script.observe(
    () => `[${name}.size, ${name}.has(${oneCode()}), ${name}.${question}(${code()})]`,
    () => [set.size, set.has(one.key), set[question](list)],
    is([mine.length, version.model.has(one.id), answer]),
  );
};
