// Measures one library in a process of its own, and prints the figures as JSON.
import { LIBRARIES, callbacksOf, through } from './libraries.js';
import { measure } from './measure.js';
import { NINE, WORKLOADS, dataSets } from './workloads.js';

const { name, kind, size, workloads, mode } = JSON.parse(process.argv[2]);

/** Uses all four backends under four Keys, so that no call site in the library is specialised. */
function useEverything(ec) {
  const { termKey, identityKey, keyBy, reverseKey } = ec;
  for (const backend of [ec.Dict, ec.GbTree, ec.MapDict, ec.OrdDict]) {
    for (const key of [termKey, identityKey, reverseKey(termKey), keyBy(String)]) {
      const library = through(backend.withKey(key));
      for (const other of ['integers', 'uuids', 'pairs']) {
        const [data] = dataSets(library, other, 100);
        for (const task of NINE.map((workload) => WORKLOADS[workload](library, data))) {
          for (let i = 0; i < 20; i++) task.run(task.prepare?.());
        }
      }
    }
  }
}

let library = await LIBRARIES[name](kind);
if (mode) {
  const ec = await import('../dist/index.js');
  if (mode === 'mixed') useEverything(ec);
  if (mode === 'callbacks') library = callbacksOf(ec[name]);
}
// A hundred thousand O(n) writes would take minutes.
library.slowWrites = name === 'OrdDict' && size > 1000;
console.log(JSON.stringify(measure(library, kind, size, workloads)));
