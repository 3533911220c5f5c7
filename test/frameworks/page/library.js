// What console.test.js types into a console.
export { Dict, GbTree, MapDict } from 'ec-dictionary';
export { installDevtools } from 'ec-dictionary/devtools';
export { SortedSet } from 'ec-dictionary/set';
