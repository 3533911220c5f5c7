// Steps that reach a version through a path.
import { getIn, removeIn, setIn, updateIn } from '../../../index.js';
import { choose } from '../../generate/scenario.js';
import { arrayOf, js } from '../expression.js';
import { areOne, type Action } from '../history.js';

// The types of paths follow a state's type, and these states have none.
type Untyped = (root: unknown, path: unknown[], last?: unknown) => unknown;

const reach: Untyped = (state, keys) => (getIn as Untyped)(state, keys, 'absent');

const WRITES: [Untyped, like: 'set' | 'remove'][] = [
  [(state, keys, v) => (setIn as Untyped)(state, keys, v), 'set'],
  [(state, keys, v) => (updateIn as Untyped)(state, keys, () => v), 'set'],
  [(state, keys) => (removeIn as Untyped)(state, keys), 'remove'],
];

/** Reads and writes one key of a version that lies in an array, in an object, in a dictionary. */
export const throughPath: Action = (h, { from, step, key, value }) => {
  const holder = js((module, k, d) => module.empty().set(k, { list: [d] }), h.M, key, from);
  const root = h.keep('root', holder);
  const [outer, path] = [arrayOf([key, 'list', 0]), arrayOf([key, 'list', 0, key])];
  const readRoot = (): void => h.expect(js(reach, root, path), from.call('get', key, 'absent'));
  const [write, method] = choose(WRITES, step.form);
  const [written, like] = [js(write, root, path, value), from.call(method, key, value)];
  readRoot();
  h.expect(areOne(written, root), areOne(like, from));
  h.derive(js(reach, written, outer), like);
  readRoot();
};
