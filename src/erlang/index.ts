export { dict, orddict } from './dict.js';
export { ec_dictionary } from './ec-dictionary.js';
export { gb_trees } from './gb-trees.js';
export type { ErlangIterator } from './iterator.js';
export { maps } from './maps.js';
export { proplists } from './proplists.js';
