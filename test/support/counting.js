import { defineKey } from 'ec-dictionary';

/** A module of numbers, and a function that counts the calls to its Key. */
export function counting(Backend, hash = (n) => n) {
  let calls = 0;
  const key = defineKey({ compare: (a, b) => (calls++, a - b), hash: (n) => (calls++, hash(n)) });
  const cost = (run) => {
    calls = 0;
    run();
    return calls;
  };
  return [Backend.withKey(key), cost];
}
