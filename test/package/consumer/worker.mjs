import { Worker, isMainThread, parentPort, workerData } from 'node:worker_threads';
import { Dict, GbTree } from 'ec-dictionary';

if (isMainThread) {
  const sent = Dict.from([
    [[1, 2n], new Date(0)],
    [undefined, { a: NaN }],
  ]);
  new Worker(new URL(import.meta.url), { workerData: sent.toList() }).once('message', (list) => {
    console.log(JSON.stringify(sent.diff(Dict.from(list))));
  });
} else {
  parentPort.postMessage(GbTree.from(workerData).set('from', 'worker').toList());
}
