// Values as JavaScript.
import * as fc from 'fast-check';
import { isDictionary } from '../../index.js';
import { Point } from '../generate/samples.js';

export function literal(value: unknown): string {
  if (isDictionary(value)) return `Dict.from(${literal(value.toList())})`;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (value instanceof Point) return `new Point(${value.x}, ${value.y})`;
  return Number.isNaN(value) ? 'NaN' : fc.stringify(value);
}

/** Whether writing a value out twice would make two values of it. */
export function hasIdentity(value: unknown): boolean {
  return Object(value) === value || typeof value === 'symbol';
}

const EXPORTS = {
  'ec-dictionary': [
    'Dict',
    'defineKey',
    'derive',
    'diffIn',
    'getIn',
    'identityKey',
    'keyBy',
    'patchIn',
    'removeIn',
    'reverseKey',
    'setIn',
    'termKey',
    'toTerm',
    'updateIn',
  ],
  'ec-dictionary/set': ['setsOf'],
  'ec-dictionary/json': ['decode', 'encode'],
};

/** The code, after the imports and the class that it needs. */
export function standalone(body: string): string {
  const code = body.includes('new Point(') ? `${Point.code}\n${body}` : body;
  const imports = Object.entries(EXPORTS).flatMap(([entry, names]) => {
    const used = names.filter((name) => new RegExp(`\\b${name}\\b`).test(code));
    return used.length ? [`import { ${used.join(', ')} } from '${entry}';`] : [];
  });
  return [...imports, code].join('\n');
}
