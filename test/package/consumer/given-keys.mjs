import { GbTree } from 'ec-dictionary';
import { checkBackend } from 'ec-dictionary/testing';
import * as fc from 'fast-check';
import { listBackend } from './minimal.mjs';

const LAST = 1_234_567_890;
const MissesLast = listBackend('sorted', (sound) => ({
  get: (list, key, fallback) => (key === LAST ? fallback : sound.get(list, key, fallback)),
}));

const options = { seed: 1, runs: 2, keys: fc.nat(LAST), values: fc.string() };
console.log([GbTree, MissesLast].map((Module) => checkBackend(Module, options).ok).join());
