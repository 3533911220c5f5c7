// The Keys and codecs that the docs give for the classes of other libraries, as they spell them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import Decimal from 'decimal.js';
import { decode, encode } from 'ec-dictionary/json';
import { List } from 'immutable';
import { Temporal } from 'temporal-polyfill';
import { BACKENDS } from './support/backends.js';
import { compile, generate } from './support/generated.js';

/** For each row, lists of spellings of one key, in ascending order. */
const SAMPLES = {
  '`URL`': [
    ['file:///a', 'FILE:///b/../a'],
    ['file:///a?b', 'file:///./a?b'],
  ].map((texts) => texts.map((text) => new URL(text))),
  '`Temporal.Instant`': [
    ['2027-01-01T00:00Z', '2027-01-01T02:00+02:00'],
    ['2027-01-01T00:00:00.000000001Z', '2026-12-31T23:00:00.000000001-01:00'],
  ].map((texts) => texts.map((text) => Temporal.Instant.from(text))),
  '`Temporal.PlainDate`': [
    ['0999-12-31', { year: 999, month: 12, day: 31 }],
    ['2027-02-28', { year: 2027, month: 2, day: 31 }],
  ].map((fields) => fields.map((each) => Temporal.PlainDate.from(each))),
  // The last two are one `number`, so their hashes collide.
  "decimal.js's `Decimal`": [
    ['0', '-0'],
    ['9', '9.00'],
    ['10', '1e1'],
    ['10.0000000000000000001', '10.00000000000000000010'],
  ].map((texts) => texts.map((text) => new Decimal(text))),
  "Immutable's `List`": [
    [List(['a']), List(['z', 'a']).shift()],
    [List(['a', 'b']), List(['a']).push('b')],
  ],
};

function rowsOf(page) {
  const [table] = /^\| Class +\|.*\n(\|.*\n)+/m.exec(readFileSync(`../../docs/${page}`, 'utf8'));
  return Array.from(table.matchAll(/^\| (.+?) +\| `(.+)` +\|$/gm), (match) => match.slice(1));
}
const rows = rowsOf('keys.md');
const codecRows = rowsOf('json.md');

generate('keys', {
  'keys.ts': `
    import { defineKey, keyBy } from 'ec-dictionary';
    import { defineCodec } from 'ec-dictionary/json';
    import { Decimal } from 'decimal.js';
    import type { List } from 'immutable';
    import { Temporal } from 'temporal-polyfill';
    export const codecs = [${codecRows.map(([, code]) => code).join(', ')}];
    export default [${rows.map(([, code]) => code).join(', ')}];`,
});
compile('keys');
const { default: keys, codecs } = await import('./build/keys/keys.js');

test('every row has samples', () => {
  assert.deepEqual(
    rows.map(([name]) => name),
    Object.keys(SAMPLES),
  );
});

for (const [row, [name]] of rows.entries()) {
  describe(name, () => {
    for (const M of BACKENDS) {
      test(`is a key by value in ${M.name}`, () => {
        const samples = SAMPLES[name];
        const held = M.withKey(keys[row]).from(samples.map(([key], i) => [key, i]).reverse());
        assert.equal(held.size, samples.length);
        for (const [i, [, again]] of samples.entries()) {
          assert.equal(held.get(again), i);
          assert.equal(held.set(again, i), held);
          if (M.order === 'sorted') assert.equal(held.rank(again), i);
        }
      });
    }
  });
}

for (const [row, [name]] of codecRows.entries()) {
  test(`${name} is saved by its codec, as a key and as a value`, () => {
    const Module = BACKENDS[0].withKey(keys[rows.findIndex(([other]) => other === name)]);
    const names = { Module, Codec: codecs[row] };
    for (const value of SAMPLES[name].flat()) {
      const text = JSON.stringify(encode(Module.from([[value, value]]), names));
      const copy = decode(JSON.parse(text), names).fetch(value);
      assert.deepEqual([copy.constructor, copy.toJSON()], [value.constructor, value.toJSON()]);
    }
  });
}

test("the Decimal codec keeps every digit, but not a clone's precision", () => {
  const names = { Codec: codecs[codecRows.findIndex(([name]) => name.includes('Decimal'))] };
  const third = new (Decimal.clone({ precision: 40 }))(1).div(3);
  const copy = decode(encode(third, names), names);
  assert.deepEqual([copy.sd(), third.div(1).sd(), copy.div(1).sd()], [40, 40, Decimal.precision]);
});
