export { viewFamily } from './family.js';
export type { SortedView, View } from './types.js';
export { view } from './view.js';
