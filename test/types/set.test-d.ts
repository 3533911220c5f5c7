import { HashSet, SortedSet, type PersistentSet } from 'ec-dictionary/set';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

declare const tags: HashSet<'home' | 'work'>;
declare const mixed: SortedSet<string | number>;

expectType<HashSet<number>>(tags.map((tag) => tag.length));
expectType<SortedSet<string>>(mixed.map(String));
expectType<SortedSet<string | number>>(mixed.batch((draft) => draft.add(1).remove('a')));
expectType<string | undefined>(mixed.find((member) => typeof member === 'string'));
expectType<'home' | 'work' | undefined>(tags.last());
expectType<number>(tags.reduce((sum, tag) => sum + tag.length, 0));
expectError(tags.reduce((all: string, tag) => all + tag));
expectError(tags.batch((draft) => draft.add('play')));

// A set of narrower members is a set of wider ones, and a sorted set is a set.
expectAssignable<PersistentSet<string>>(tags);
expectAssignable<PersistentSet<unknown>>(mixed);
expectAssignable<SortedSet<unknown>>(mixed);
expectNotAssignable<PersistentSet<string>>(mixed);
expectNotAssignable<SortedSet<string>>(tags);

// With the newest `lib`, as docs/set.md says.
expectNotAssignable<ReadonlySet<string>>(tags);
