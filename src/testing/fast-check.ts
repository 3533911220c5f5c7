// What differs between the versions of fast-check.
import * as fc from 'fast-check';
import { checkPeer } from '../peer.js';

/**
 * What `fc.sample` gives, but at once: since version 5 that is a promise. So is what `fc.assert`
 * gives, but it has run a synchronous predicate by the time that it returns.
 */
export function sample<T>(arbitrary: fc.Arbitrary<T>, options: fc.Parameters<[T]>): T[] {
  const items: T[] = [];
  const collecting = fc.property(arbitrary, (item) => void items.push(item));
  fc.assert(collecting, { ...options, noGlobalPlugins: true });
  return items;
}

checkPeer({
  name: 'fast-check',
  entryPoint: 'testing',
  tested: '3.23, 4 or 5',
  works() {
    const globals = fc.readConfigureGlobal();
    fc.resetConfigureGlobal();
    try {
      const nested = fc.array(fc.tuple(fc.nat(0)), { minLength: 1, maxLength: 1 });
      const drawn = fc.stringify(sample(nested, { numRuns: 1 }));
      return drawn === '[[[0]]]' && nested instanceof fc.Arbitrary;
    } finally {
      fc.configureGlobal(globals);
    }
  },
});
