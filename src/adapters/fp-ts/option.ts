// Node can load only fp-ts's CommonJS build, which a bundler cannot trim. So the `browser` field of
// package.json sends this import to the small ES module in which fp-ts defines these three, and
// `none` stays fp-ts's own in both places. That module has nothing else of Option.
import * as O from 'fp-ts/lib/Option.js';

export type { Option } from 'fp-ts/lib/Option.js';
export const isSome = O.isSome;
export const none = O.none;
export const some = O.some;
