// Small dictionaries, and old versions. The bytes of an entry are weighed in the races of `speed`.
import { LIBRARIES, PEERS } from '../libraries/index.js';
import { each, measure } from '../measure.js';
import type { Options } from '../options.js';
import { code, count, table, type Tables } from '../tables.js';

export async function memory({ backends }: Options): Promise<Tables> {
  const names = backends?.flatMap((name) => [name, ...PEERS[name]]) ?? Object.keys(LIBRARIES);
  const small = await measure(each(names, { scenario: 'memory/small', size: 8 }));
  const ours = (backends ?? ['Dict', 'MapDict', 'GbTree']).filter((name) => name !== 'OrdDict');
  const old = await measure(each(ours, { scenario: 'memory/histories', size: 200_000 }));
  return {
    small: table(
      ['library', ...small.events],
      [...new Set(names)].map((name) => [
        name,
        ...small.events.map((e) => count(small.of(name, e))),
      ]),
    ),
    'old versions': table(
      ['case', ...ours.map(code)],
      old.events.map((event) => [event, ...ours.map((name) => count(old.of(name, event)))]),
    ),
  };
}
