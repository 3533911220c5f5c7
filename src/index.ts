export { defineKey, type Key, type OrderedKey } from './keys/key.js';
export { InvalidKeyError, KeyNotFoundError } from './keys/errors.js';
export { termKey } from './keys/term-key.js';
export { toTerm } from './keys/term.js';
export { identityKey, keyBy, reverseKey } from './keys/combinators.js';

export { insertBefore, insertLike, lastEntry, stretches } from './dictionary/behaviour.js';
export type { Behaviour, Cursor, Editor, Stretch } from './dictionary/behaviour.js';
export type {
  Bounds,
  Change,
  Dictionary,
  Draft,
  SortedDictionary,
} from './dictionary/dictionary.js';
export type { DictionaryModule, SortedDictionaryModule } from './dictionary/module.js';
export { defineBackend } from './dictionary/define-backend.js';
export { derive } from './dictionary/derive.js';
export { isDictionary } from './dictionary/version.js';

export { getIn, removeIn, setIn, updateIn } from './paths/paths.js';
export { mergeIn } from './paths/merge-in.js';
export type { Path, PathThrough, ValueAt } from './paths/types.js';
export { diffIn } from './changes/diff-in.js';
export { patchIn } from './changes/patch-in.js';
export { mergeVersions } from './changes/merge-versions.js';
export { ConflictError, type Conflict } from './changes/conflict.js';
export type { PathChange } from './changes/path-change.js';

export { Dict } from './adapters/dict.js';
export { GbTree } from './adapters/gb-tree.js';
export { MapDict } from './adapters/map-dict.js';
export { OrdDict } from './adapters/ord-dict.js';
