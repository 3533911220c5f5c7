// Generated nested states, and a plain picture of one that deep equality can compare.
import { isDictionary, setIn, termKey } from 'ec-dictionary';
import { isSet, setsOf } from 'ec-dictionary/set';
import fc from 'fast-check';

const name = fc.constantFrom(
  'a',
  'b',
  '$',
  'value',
  '__proto__',
  'constructor',
  'toString',
  '0',
  '',
);

const leaf = fc.oneof(
  fc.constantFrom(undefined, null, true, NaN, Infinity, -Infinity, -0, 'undefined', 'dictionary'),
  fc.double(),
  fc.string({ unit: 'binary', maxLength: 3 }),
  fc.bigInt(),
  fc.date(),
  fc.uint8Array({ maxLength: 5 }),
);

/** States whose dictionaries and sets are of these modules. */
export function anyState(modules) {
  const module = fc.constantFrom(...modules);
  const few = (item) => fc.array(item, { maxLength: 3 });
  return fc.letrec((tie) => ({
    state: fc.oneof({ maxDepth: 4, depthSize: 'xlarge' }, leaf, tie('container'), tie('container')),
    key: fc.oneof(
      name,
      leaf,
      few(leaf),
      fc.tuple(module, few(name)).map(([M, names]) => setsOf(M).from(names)),
    ),
    container: fc.oneof(
      few(tie('state')),
      few(fc.tuple(name, tie('state'))).map(Object.fromEntries),
      few(fc.tuple(name, tie('state'))).map((pairs) =>
        Object.setPrototypeOf(Object.fromEntries(pairs), null),
      ),
      fc.tuple(module, few(fc.tuple(tie('key'), tie('state')))).map(([M, pairs]) => M.from(pairs)),
      fc.tuple(module, few(tie('key'))).map(([M, keys]) => setsOf(M).from(keys)),
    ),
  })).container;
}

/** One write, at a place that `choices` pick. */
export function edited(value, [choice = 0, ...choices], fresh) {
  const pick = (list) => list[(choice >> 3) % list.length];
  const deeper = (child) => (choices.length ? edited(child, choices, fresh) : fresh);
  const respelt = (key) => (typeof key === 'string' ? key.toUpperCase() : key);
  if (isDictionary(value) || isSet(value)) {
    const put = (into, key, child) => (isSet(into) ? into.add(key) : into.set(key, child));
    if (value.isEmpty || choice % 8 === 0) return put(value, `k${choice % 50}`, fresh);
    const [key, child] = pick([...value.entries()]);
    if (choice % 8 === 1) return value.remove(key);
    if (choice % 8 === 2) return put(value.remove(key), key, child);
    if (choice % 8 === 3) return put(value.remove(key), respelt(key), child);
    return put(value, key, deeper(child));
  }
  if (Array.isArray(value)) {
    const i = pick([...value.keys(), value.length]);
    if (choice % 4 === 0 || i === value.length) return value.toSpliced(i, 0, fresh);
    return choice % 4 === 1 ? value.toSpliced(i, 1) : value.with(i, deeper(value[i]));
  }
  if (Object(value) !== value || value instanceof Date || value instanceof Uint8Array) return fresh;
  const name = pick([...Object.keys(value), 'new']);
  return setIn(value, [name], Object.hasOwn(value, name) ? deeper(value[name]) : fresh);
}

export function picture(value) {
  if (isDictionary(value)) return ['dictionary', value.module, value.toList().map(picture)];
  if (isSet(value)) return ['set', value.module, value.toList().map(picture)];
  if (Array.isArray(value)) return ['array', value.map(picture)];
  if (value instanceof Date) return ['date', value.getTime()];
  if (Object(value) !== value || value instanceof Uint8Array) return value;
  return ['object', Object.getPrototypeOf(value), Object.entries(value).map(picture)];
}

/** As `picture`, but blind to the order of what promises none. */
export function unorderedPicture(value) {
  const inOrder = (pictures, isPromised) =>
    isPromised ? pictures : pictures.sort((a, b) => termKey.compare(a, b));
  if (isDictionary(value) || isSet(value)) {
    const { module } = value;
    return [module, inOrder(value.toList().map(unorderedPicture), module.order !== 'unspecified')];
  }
  if (Array.isArray(value)) return ['array', value.map(unorderedPicture)];
  if (Object(value) !== value || value instanceof Date || value instanceof Uint8Array) {
    return picture(value);
  }
  return [!Object.getPrototypeOf(value), inOrder(Object.entries(value).map(unorderedPicture))];
}
