// Measures one library in a process of its own, and prints the figures as JSON.
import { LIBRARIES } from './libraries.js';
import { measure } from './measure.js';

const { name, kind, size, workloads } = JSON.parse(process.argv[2]);
const library = await LIBRARIES[name](kind);
// A hundred thousand O(n) writes would take minutes.
library.slowWrites = name === 'OrdDict' && size > 1000;
console.log(JSON.stringify(measure(library, kind, size, workloads)));
