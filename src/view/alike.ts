import { kindOf } from '../keys/kind.js';

/** Values with more objects to compare count as different. That ends a cycle too. */
const MOST_OBJECTS = 1000;

/**
 * Whether two values may be what one callback made twice: arrays, plain objects and dates that only
 * identity tells apart. Equal keys need not be, for one may have other fields, or another order.
 */
export function areAlike(a: unknown, b: unknown, left = { objects: MOST_OBJECTS }): boolean {
  if (Object.is(a, b)) return true;
  const kind = kindOf(a);
  const isData = kind === 'array' || kind === 'record' || kind === 'date';
  if (!isData || kind !== kindOf(b) || --left.objects < 0) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (kind === 'date' && !Object.is(Number(a), Number(b))) return false;
  const [one, other] = [a, b] as Record<PropertyKey, unknown>[];
  const [names, otherNames] = [one, other].map(Reflect.ownKeys);
  return (
    names.length === otherNames.length &&
    names.every((name, i) => name === otherNames[i] && areAlike(one[name], other[name], left))
  );
}
