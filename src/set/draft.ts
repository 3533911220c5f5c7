import type { Draft } from '../index.js';
import type { SetDraft } from './set.js';

/** The draft of a set, over that of its dictionary. A caller may take the methods off it. */
export function setDraft<T>(entries: Draft<T, true>): SetDraft<T> {
  const draft: SetDraft<T> = {
    get size() {
      return entries.size;
    },
    has: (member) => entries.has(member),
    add(member) {
      entries.set(member, true);
      return draft;
    },
    remove(member) {
      entries.remove(member);
      return draft;
    },
    delete: (member) => draft.remove(member),
  };
  return draft;
}
