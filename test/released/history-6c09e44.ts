// The states whose changes the release 6c09e44 saved in history-6c09e44.json, as
// `encode({ first, forwards, backwards }, { Headers })`: the first state, the `diffIn` of each state
// and the next, and the `diffIn` of each and the one before, from the last on. Edit neither file.
import { Dict, GbTree, MapDict, keyBy, setIn, updateIn } from 'ec-dictionary';
import { OrderedSet } from 'ec-dictionary/set';

export const Headers = MapDict.withKey(keyBy((name: string) => name.toLowerCase()));

const numbered = (length: number) => MapDict.from(Array.from({ length }, (_, n) => [n, n]));

const first = {
  few: numbered(5),
  many: numbered(70),
  headers: Headers.from([
    ['Accept', '*/*'],
    ['Host', 'a'],
    ['Range', '0-'],
  ]),
  tags: OrderedSet.from(['home', 'work', 'play']),
  due: GbTree.from([[new Date(0), { notes: ['a', 'b', 'c'] }]]),
  cells: Dict.from([[[0, 0], MapDict.fromObject({ x: 1, y: 2 })]]),
};

type State = typeof first;
type Rows = State['many'];

function inserted(rows: Rows, key: number, index: number): Rows {
  return MapDict.from(rows.remove(key).toList().toSpliced(index, 0, [key, -index]));
}

export function history(): State[] {
  const states = [first];
  const edit = (change: (state: State) => State) => states.push(change(states.at(-1)!));
  const undo = (steps: number) => states.push(states.at(-1 - steps)!);

  for (const name of ['few', 'many'] as const) {
    const editRows = (change: (rows: Rows) => Rows) => edit((s) => updateIn(s, [name], change));
    const last = first[name].size - 1;
    for (const key of [0, 2, last]) {
      editRows((rows) => rows.remove(key));
      undo(1);
    }
    editRows((rows) => rows.remove(1));
    editRows((rows) => rows.remove(2).remove(3));
    undo(1);
    undo(3);
    editRows((rows) => rows.set(100, 0).remove(last).set(last, -1));
    editRows((rows) => rows.remove(0).set(0, 0));
    undo(1);
    editRows((rows) => inserted(rows, 101, 0));
    editRows((rows) => inserted(inserted(rows, 102, 3), 103, 3));
    editRows((rows) => rows.filter((_, key) => key % 3 === 0));
    undo(1);
    editRows((rows) => MapDict.from(rows.toList().reverse()));
    undo(1);
  }

  edit((s) => ({ ...s, headers: s.headers.remove('host') }));
  undo(1);
  edit((s) => ({ ...s, headers: Headers.from([['HOST', 'b'], ...s.headers.remove('host')]) }));
  edit((s) => ({ ...s, tags: s.tags.remove('work') }));
  undo(1);
  edit((s) => ({ ...s, tags: s.tags.remove('home').add('rest').add('home') }));
  edit((s) => setIn(s, ['due', new Date(0), 'notes'], ['c', 'a', 'd', 'b']));
  edit((s) => setIn(s, ['due', new Date(-1)], { notes: [] }));
  edit((s) => updateIn(s, ['cells', [0, 0]], (cell) => cell!.remove('x').set('x', 3)));
  undo(4);

  let seed = 1;
  const random = (below: number) => (seed = (seed * 48_271) % 2_147_483_647) % below;
  for (let step = 0; step < 80; step++) {
    const key = random(90);
    const changes: ((rows: Rows) => Rows)[] = [
      (rows) => rows.set(key, step),
      (rows) => rows.remove(key).remove(key + 1),
      (rows) => rows.remove(key).set(key, rows.get(key, step)),
      (rows) => inserted(rows, key, random(rows.size)),
    ];
    const change = changes[random(changes.length + 1)];
    if (change) edit((s) => updateIn(s, ['many'], change));
    else undo(1 + random(4));
  }
  return states;
}
