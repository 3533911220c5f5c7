import * as M from 'fp-ts/lib/ReadonlyMap.js';
import { checkPeer } from '../../peer.js';
import { isSome, none, some } from './option.js';

export function checkFpTs(): void {
  checkPeer({
    name: 'fp-ts',
    entryPoint: 'fp-ts',
    tested: '2.16',
    works() {
      const eq = { equals: Object.is };
      const map = M.upsertAt(eq)('key', 2)(M.empty);
      const found = M.lookup(eq)('key', map);
      const isKept = isSome(found) && found.value === 2 && M.size(M.deleteAt(eq)('key')(map)) === 0;
      return isKept && isSome(some(2)) && !isSome(none);
    },
  });
}
