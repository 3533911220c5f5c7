import * as Immutable from 'immutable';
import { checkPeer } from '../../peer.js';

export function checkImmutable(): void {
  checkPeer({
    name: 'immutable',
    entryPoint: 'immutable',
    tested: '4.3 or 5',
    works() {
      const key = (): object => ({ equals: () => true, hashCode: () => 1 });
      const map = Immutable.OrderedMap().asMutable().set(key(), 2).asImmutable();
      return (
        Immutable.isValueObject(key()) &&
        Immutable.is(key(), key()) &&
        Immutable.hash(key()) === 1 &&
        Immutable.Map.isMap(map) &&
        map.get(key()) === 2
      );
    },
  });
}
