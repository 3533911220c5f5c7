import { GbTree, termKey } from '../index.js';
import type { Dictionary, DictionaryModule } from '../index.js';
import { isReference } from '../keys/kind.js';
import { areAlike } from './alike.js';
import { NONE, changesBetween, isOnlyMoved, reusing, type Change, type Source } from './changes.js';
import type { Step } from './follow.js';
import { edited, isCapricious, partOf, refiltered, type Edit, type Pair } from './parts.js';

export type Groups = Dictionary<unknown, Source>;

/** Calls `visit` with the name of each group that an entry is in. */
export type Grouper = (value: unknown, key: unknown, visit: (name: unknown) => void) => void;

/** Up to this size, a capricious source is filtered once for each group, to get the very order. */
const SMALL = 64;

/** A dictionary of the module `Outer`, whose values are parts of the source. None is empty. */
export function grouping(eachName: Grouper, Outer: DictionaryModule): Step<Groups> {
  /** The lists that `fill` makes, by name. Of two items in a row about one key, the last counts. */
  function listed<T extends Pair | Edit>(
    fill: (add: (name: unknown, item: T) => void) => void,
  ): Dictionary<unknown, T[]> {
    return Outer.empty<unknown, T[]>().batch((draft) =>
      fill((name, item) => {
        const list = draft.get(name);
        if (!list) draft.set(name, [item]);
        else if (Object.is(list[list.length - 1][0], item[0])) list[list.length - 1] = item;
        else list.push(item);
      }),
    );
  }

  return {
    whole(input, earlier) {
      const members = listed<Pair>((add) =>
        input.forEach((value, key) => eachName(value, key, (name) => add(name, [key, value]))),
      );
      const old = earlier?.derived;
      const groups = members.map((pairs, name) => reusing(old?.get(name), partOf(pairs, input)));
      return reusing(old, inExactOrder(groups, input, old));
    },

    update(old, changes, input) {
      // An entry leaves its old groups, and then enters its new ones.
      const edits = listed<Edit>((add) => {
        for (const change of changes) {
          const { key, before, after, needsPlace } = change;
          const hasLeft = before !== NONE && !isOnlyMoved(change);
          if (hasLeft) eachName(before, key, (name) => add(name, [key, NONE, false]));
          if (after !== NONE) eachName(after, key, (name) => add(name, [key, after, needsPlace]));
        }
      });
      const groups = edits.reduce((all, own, name) => {
        const group = edited(old.get(name) ?? input.module.empty(), own, input);
        return group.isEmpty ? all.remove(name) : all.set(name, group);
      }, old);
      return inExactOrder(groups, input, old);
    },
  };
}

function inExactOrder(groups: Groups, input: Source, old: Groups | undefined): Groups {
  if (input.size > SMALL || !isCapricious(input)) return groups;
  return groups.map((group, name) => reusing(old?.get(name), refiltered(group, input)));
}

/**
 * `grouping` into a `GbTree` for users, who see how its names are spelt. That must not depend on
 * the history: so -0 is 0, and an object is as the group's first entry spells it.
 */
export function sortedGrouping(grouper: Grouper): Step<Groups> {
  const eachName: Grouper = (value, key, visit) =>
    grouper(value, key, (name) => visit(name === 0 ? 0 : name));
  const { whole, update } = grouping(eachName, GbTree);

  function respelt(groups: Groups, { key: name, before, after }: Change): Groups {
    if (!isReference(name) || before === NONE || after === NONE) return groups;
    const [old, first] = [before, after].map((group) => (group as Source).first()!);
    if (old.every((part, i) => Object.is(part, first[i]))) return groups;
    const names: unknown[] = [];
    eachName(first[1], first[0], (own) => names.push(own));
    const spelling = names.find((own) => termKey.equals(own, name));
    return areAlike(name, spelling) ? groups : groups.remove(name).set(spelling, after as Source);
  }

  return {
    whole,
    update(old, changes, input) {
      const groups = update(old, changes, input)!;
      // Objects sort last, so most views see at once that they have no such name.
      const hasObjects = isReference(groups.last()?.[0]);
      return hasObjects ? changesBetween(old, groups).reduce(respelt, groups) : groups;
    },
  };
}
