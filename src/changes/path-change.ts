import type { Path } from '../paths/types.js';

/**
 * One item of a `diffIn`. In a set the last step is the member, which is also `before` or `after`.
 * In an array, adding and removing shift the later elements.
 *
 * An entry that is `'moved'` keeps its value, but has another place or another spelling of its key:
 * that of the path. In insertion order, `precedes` is the key in front of which an entry is added
 * or moved. Without it the entry goes to the end.
 */
export type PathChange =
  | { type: 'added'; path: Path; before?: undefined; after: unknown; precedes?: unknown }
  | { type: 'removed'; path: Path; before: unknown; after?: undefined }
  | { type: 'changed'; path: Path; before: unknown; after: unknown }
  | { type: 'moved'; path: Path; before?: undefined; after?: undefined; precedes?: unknown };
