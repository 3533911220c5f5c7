import { readFileSync } from 'node:fs';

/** The recorded calls of a file, as { module, source, answer }. */
export function recorded(name) {
  const lines = readFileSync(new URL(`${name}.txt`, import.meta.url), 'utf8')
    .trim()
    .split('\n');
  return lines.slice(1).map((line) => {
    const [module, source, , answer] = line.split(' ');
    return { module, source, answer };
  });
}

const CLOSING = { '[': ']', '{': '}', '(': ')' };

/**
 * Evaluates Erlang source: an integer is a bigint, a float a number, an atom a string, and a list
 * or tuple an array. `call(name, args)` does the calls, and `atoms` gives some atoms other values.
 */
export function evaluate(source, call, atoms = {}) {
  const tokens = source.match(/[\w:.-]+|\S/g);
  const special = { true: true, false: false, undefined, ...atoms };

  function items(open) {
    const list = [];
    while (tokens[0] !== CLOSING[open]) {
      list.push(term());
      if (tokens[0] === ',') tokens.shift();
    }
    tokens.shift();
    return list;
  }

  function term() {
    const token = tokens.shift();
    if (token in CLOSING) return items(token);
    if (tokens[0] === '(') return call(token, items(tokens.shift()));
    if (/^-?\d/.test(token)) return token.includes('.') ? Number(token) : BigInt(token);
    return Object.hasOwn(special, token) ? special[token] : token;
  }

  return term();
}
