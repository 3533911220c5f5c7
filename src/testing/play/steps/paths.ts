// Steps that reach a version through a path.
import { getIn, removeIn, setIn, updateIn } from '../../../index.js';
import { is } from '../expectations.js';
import type { Action, Subject } from '../history.js';
import type { Code } from '../script.js';

// The types of paths follow a state's type, and these states have none.
type PathFunction = (root: unknown, path: unknown[], last?: unknown) => unknown;
const PATHS = { getIn, setIn, updateIn, removeIn } as unknown as Record<string, PathFunction>;

/** Reads and writes one key of a version that lies in an array, in an object, in a dictionary. */
export const throughPath: Action = (h, step) => {
  const from = h.at(step.back);
  const spelling = h.key(step, from);
  const { id, key } = spelling;
  const value = h.value(step.value);
  const name = h.script.variable('root');
  const root = h.script.act(
    () => `const ${name} = M.empty().set(${h.code(key)}, { list: [${from.name}] });`,
    () => h.module.empty().set(key, { list: [from.dictionary] }),
  );
  const outer = [key, 'list', 0];
  const path = [...outer, key];
  const observeRoot = (): void =>
    h.script.observe(
      () => `getIn(${name}, [${h.code(...path)}], 'absent')`,
      () => PATHS.getIn(root, path, 'absent'),
      is(from.model.has(id) ? from.model.get(id)!.value : 'absent'),
    );
  observeRoot();

  const writes: [string, Code, unknown][] = [
    ['setIn', () => `, ${h.code(value)}`, value],
    ['updateIn', () => `, () => ${h.code(value)}`, () => value],
    ['removeIn', () => '', undefined],
  ];
  const [write, lastCode, last] = writes[step.form % writes.length];
  const model = from.model.copy();
  const changed = write === 'removeIn' ? model.delete(id) : model.put(spelling, value);
  const code = (): string => `${write}(${name}, [${h.code(...path)}]${lastCode()})`;
  h.script.observe(
    () => `${code()} === ${name}`,
    () => PATHS[write](root, path, last) === root,
    is(!changed),
  );
  h.derive(
    () => `getIn(${code()}, [${h.code(...outer)}])`,
    () => PATHS.getIn(PATHS[write](root, path, last), outer) as Subject,
    model,
    !changed && from,
  );
  observeRoot();
};
