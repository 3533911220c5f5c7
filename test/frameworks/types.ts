// The types that frameworks give to what they hold. It is only compiled, with the recipes.
import { current, original } from '@reduxjs/toolkit';
import { diffIn, patchIn, setIn } from 'ec-dictionary';
import type { Dictionary, PathChange, SortedDictionary } from 'ec-dictionary';
import type { Digraph } from 'ec-dictionary/graph';
import { encode, type Encoded } from 'ec-dictionary/json';
import type { HashSet, SortedSet } from 'ec-dictionary/set';
import { castDraft, produce, type Draft, type Immutable } from 'immer';
import { observable } from 'mobx';
import { reactive, readonly, ref } from 'vue';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

true satisfies Same<Draft<Dictionary<string, number>>, Map<string, number>>;
true satisfies Same<Draft<SortedDictionary<Date, number>>, Map<Date, number>>;
true satisfies Same<Immutable<Dictionary<string, number>>, ReadonlyMap<string, number>>;

type State = {
  users: Dictionary<string, { name: string }>;
  times: SortedDictionary<[Date, string], number>;
  tags: HashSet<string>;
  ranks: SortedSet<number>;
  graph: Digraph<string>;
};
declare const state: State;

produce(state, (draft) => {
  draft.users.get('a')?.name satisfies string | undefined;
  draft.users = draft.users.set('a', { name: 'Ann' });
  // @ts-expect-error The value's type is kept.
  draft.users.set('a', 1);
  draft.users = castDraft(current<State>(draft).users.remove('a'));
  draft.tags = draft.tags.add('a');
  draft.ranks = draft.ranks.add(1);
  draft.graph = draft.graph.addVertex('a');
  original<State>(draft).times.first();
});

// What is read back can be passed on as what it was.
ref(state).value satisfies State;
reactive(state) satisfies State;
observable(state) satisfies State;
ref(state).value = state;

readonly(state).users.get('a')?.name satisfies string | undefined;

// Saved data and changes can be kept in a store.
const saves = ref<Encoded[]>([]);
saves.value.push(encode(1));
saves.value satisfies Encoded[];
ref(encode(1)).value = encode(2);
reactive({ saves: [encode(1)] }).saves.push(encode(2));
readonly({ saves: [encode(1)] }).saves[0].value satisfies unknown;
produce({ saves: [encode(1)] }, (draft) => void draft.saves.push(encode(2)));
setIn({ saves: [encode(1)] }, ['saves', 0], encode(2));
encode(1) satisfies Immutable<Encoded>;

const changes: PathChange[] = diffIn(1, 2);
patchIn(1, ref(changes).value);
produce({ log: changes }, (draft) => {
  // @ts-expect-error A change's path is read-only, and nothing in a draft is.
  draft.log.push(...changes);
  draft.log.push(...castDraft(changes));
});
