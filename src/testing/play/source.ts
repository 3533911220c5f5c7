// Values and functions as JavaScript.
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

/** What a counterexample may import. */
const IMPORTS = {
  'ec-dictionary': [
    'Dict|defineKey|identityKey|keyBy|reverseKey|termKey|toTerm',
    'derive|insertBefore|insertLike|stretches',
    'diffIn|getIn|patchIn|removeIn|setIn|updateIn',
  ].join('|'),
  'ec-dictionary/set': 'setsOf',
  'ec-dictionary/json': 'decode|encode',
};

/** The code, after the imports and the class that it needs. */
export function standalone(body: string): string {
  const code = body.includes('new Point(') ? `${Point.code}\n${body}` : body;
  const imports = Object.entries(IMPORTS).flatMap(([entry, names]) => {
    const used = new Set(code.match(new RegExp(`\\b(${names})\\b`, 'g'))?.sort());
    return used.size ? [`import { ${[...used].join(', ')} } from '${entry}';`] : [];
  });
  return [...imports, code.replace(/\["(\w+)"\]\(/g, '.$1(')].join('\n');
}

/** In CommonJS, and under some test runners, an import is a property of its module's object. */
const QUALIFIED = new RegExp(`[\\w$]+\\.(${Object.values(IMPORTS).join('|')})\\b`, 'g');

/** A function's source, on one line. */
export function sourceOf(fn: object): string {
  return String(fn)
    .replace(/\s*\n\s*/g, ' ')
    .replace(QUALIFIED, '$1');
}

const ARROW = /^\(?([\w$, ]*?)\)? ?=> ?(.*)$/;
const STRING = /"(?:\\.|[^"])*"|'[^']*'/g;
/** A string, a spread, a property or a name. A name takes along any simple arguments. */
const TOKEN = new RegExp(
  `${STRING.source}|\\.{3}|(\\.?[\\w$]+)(?:\\(((?:[\\w$., ]|\\([\\w$]*\\))*)\\))?`,
  'g',
);

export const hasBlock = (fn: string): boolean => !!ARROW.exec(fn)?.[2].startsWith('{');

/**
 * The call of a function, as its body with the arguments in place: `(d, i) => d.has(i)` of `d1`
 * and `0` is `d1.has(0)`. A block gives its statements.
 */
export function applied(fn: string, args: string[]): string {
  const [, parameters, body] = ARROW.exec(fn) ?? [];
  if (!body) return `${operand(fn)}(${args.join(', ')})`;
  const inputs = new Map(parameters.split(/, ?/).map((name, i) => [name, args[i]]));
  return substituted(body.replace(/^\{ ?(.*?);? ?\}$/, '$1'), inputs);
}

function substituted(code: string, inputs: Map<string, string>): string {
  return code.replace(TOKEN, (token, name: string, list: string | undefined, at: number) => {
    const input = inputs.get(name);
    const args = list?.split(/, ?/).map((arg) => substituted(arg, inputs));
    if (input === undefined) return args ? `${name}(${args.join(', ')})` : token;
    const inlined = args ? applied(input, args) : input;
    const [before, after] = [code.slice(0, at), code.slice(at + token.length)];
    const standsAlone = /(^|[([{,;:]|=>|\.{3}) ?$/.test(before) && /^ ?($|[)\]},;])/.test(after);
    return standsAlone ? inlined : operand(inlined);
  });
}

/** The code in parentheses, if it has an operator outside its own strings and brackets. */
function operand(code: string): string {
  const innermost = /[([][^()[\]]*[)\]]/;
  let outside = code.replace(STRING, '');
  while (innermost.test(outside)) outside = outside.replace(innermost, '');
  return /^[\w$.]*$/.test(outside) ? code : `(${code})`;
}
