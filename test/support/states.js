// Generated nested states, and a plain picture of one that deep equality can compare.
import { isDictionary, termKey } from 'ec-dictionary';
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
