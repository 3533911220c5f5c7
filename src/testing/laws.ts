// The laws, most basic first, so that the first failure in a report is the one to read.
import { insertBefore, insertLike, stretches } from '../index.js';
import * as keys from './generate/key-variants.js';
import * as plans from './generate/plans.js';
import { CLOSE_STRING_KEYS, TERM_SAMPLES } from './generate/samples.js';
import type { Action, Aspect } from './play/history.js';
import { ownKey } from './play/player.js';
import * as bulk from './play/steps/bulk.js';
import { abandon, editInput, editOutput, throwMidway } from './play/steps/careless-caller.js';
import * as combining from './play/steps/combining.js';
import { throughPath } from './play/steps/paths.js';
import * as reads from './play/steps/reads.js';
import { diffAndPatch, saveAndLoad } from './play/steps/saving.js';
import { asSet } from './play/steps/sets.js';
import { compareStretches, putBefore, putLike, type Opened } from './play/steps/shortcuts.js';
import * as sorted from './play/steps/sorted.js';
import { thinAndRewrite, trimAndRewrite } from './play/steps/thin-and-rewrite.js';
import * as writes from './play/steps/writes.js';
import { SPAN, type Setting, type Target } from './target.js';

const { COARSER, COLLIDING, FINER, REORDERED, UNORDERED } = keys;
const { batch, filter, from, fromObject, groupBy, map, pick, readDraft, removeAll } = bulk;
const { compare, difference, handToDerive, intersect, merge, patch } = combining;
const { convert, ends, interleave, read, reenter, search, walk, walkAgain } = reads;
const { neighbours, positions, range, rangePage, removeRange, slice, split } = sorted;
const { remove, removeMany, reset, set, setMany, take, thenWrite, update } = writes;
const { adjust, adjustDraft } = writes;

type Excuse = (target: Target) => string | false;

export interface LawDefinition {
  name: string;
  /** The kinds of step of its random histories, which open with one of the first two. */
  actions?: Action[];
  /** More kinds of step, for a sorted module. */
  sortedActions?: Action[];
  /** The optional callback that it is about. It leads the report of a fault in that. */
  about?: string;
  /** What is checked of each version: everything, by default. */
  aspects?: Aspect[];
  /** The Keys that it is about. By default the module's own and, without `aspects`, others too. */
  variants?(this: void, target: Target): keys.KeyVariant[];
  /** Keys and values of its own. */
  samples?(this: void, target: Target): Pick<Setting, 'keys' | 'values'>;
  /** Each says why the law does not apply, if so. */
  skip?: Excuse | Excuse[];
  /** Scenarios to a plan, in place of random ones. */
  plan?: plans.Plan;
  /** Multiplies `runs`: below 1 where scenarios are costly, above where faults are rare. */
  share?: number;
  /** How many scenarios a plan needs, where that is no share of `runs`. */
  count?(target: Target): number;
  span?: number;
  /** Keeps random histories to this size, where other laws test the callbacks that it rests on. */
  largest?: number;
  /** It fails by an amount, which a smaller scenario would only show less clearly. */
  isFinal?: boolean;
}

/** Why a law is not run, if it is not. */
export function whySkipped(law: LawDefinition, target: Target): string | undefined {
  const text = target.options.skip?.find((text) => law.name.includes(text));
  const excuses = [law.skip ?? []].flat().map((excuse) => excuse(target));
  return excuses.find(Boolean) || (text && `asked to skip ${JSON.stringify(text)}`);
}

const needs = (order: string) => (target: Target) =>
  target.module.order !== order &&
  `the backend's order is '${target.module.order}', not '${order}'`;

const ifSorted = (reason: string) => (target: Target) => target.module.order === 'sorted' && reason;

const ownKeyOnly = (target: Target): string | false =>
  target.ownKeyOnly && "with `keys`, only the module's own Key is used";

const needsCollisions = ({ colliding }: Target): string | false =>
  colliding.length === 0 && 'the backend refuses any Key but its own';

const stores = (what: string) => (target: Target) =>
  !!target.options.values && `it stores ${what}, which \`values\` may not allow`;

const lacks = (callback: symbol) => (target: Target) =>
  !Reflect.get((target.module.empty() as unknown as Opened).ops ?? {}, callback) &&
  'the backend has no such callback';

const SINGLE = [set, setMany, set, remove, remove, removeMany];
const BUILT = [set, from, setMany, remove, removeMany];
const RESULTS = [filter, merge, batch, map, intersect, difference];
const EVERYTHING = [...SINGLE, from, reset, ...RESULTS, compare, walk, read];
const EVERYTHING_SORTED = [split, split, neighbours, positions, range];

const TABLE: Record<string, Omit<LawDefinition, 'name'>> = {
  'get finds what set stored': { actions: [set, setMany, set], aspects: ['lookups'] },
  'remove takes out its key and no other': { actions: SINGLE, aspects: ['lookups'] },
  'size counts the entries': { actions: SINGLE, aspects: ['size'] },
  'iteration yields every entry once': { about: 'cursor', actions: SINGLE, aspects: ['contents'] },
  'iteration is in insertion order': {
    actions: SINGLE,
    aspects: ['contents', 'order'],
    skip: needs('insertion'),
  },
  'iteration is in ascending key order': {
    actions: SINGLE,
    aspects: ['contents', 'order'],
    skip: needs('sorted'),
  },
  'undefined, NaN and other awkward keys and values are like any other': {
    plan: plans.awkward,
    share: 0.06,
  },
  'a write that changes nothing returns the same dictionary': {
    actions: [...SINGLE, reset, reset],
    aspects: ['identity'],
    share: 2,
  },
  'later writes leave every old version as it was': {
    actions: SINGLE,
    aspects: ['size', 'contents', 'order', 'lookups', 'past'],
  },
  'equal keys are one key, which keeps its first spelling and its place': {
    actions: SINGLE,
    variants: () => COARSER,
    skip: ownKeyOnly,
  },
  'keys that the Key tells apart stay apart': {
    actions: SINGLE,
    variants: () => FINER,
    share: 3,
    skip: ownKeyOnly,
  },
  "the Key's own order is the one used": {
    actions: SINGLE,
    variants: () => REORDERED,
    skip: ownKeyOnly,
  },
  'keys whose hashes collide stay apart': {
    actions: SINGLE,
    variants: ({ colliding }) => colliding,
    share: 2,
    skip: needsCollisions,
  },
  'a Key needs no order': {
    actions: SINGLE,
    variants: () => UNORDERED,
    skip: [ownKeyOnly, ifSorted('a sorted backend needs one')],
    share: 0.5,
  },
  'every size up to the hundreds works, growing and shrinking': {
    plan: plans.everySize,
    share: 0.06,
  },
  'every way of walking a version gives one order, every time': {
    actions: [...BUILT, walk, walk, walkAgain],
  },
  'iterators can be interleaved and abandoned': { actions: [...BUILT, interleave, abandon] },
  'a callback may use any version': { actions: [...BUILT, reenter, reenter], share: 0.5 },
  'a callback that throws changes no version': { actions: [...BUILT, throwMidway, throwMidway] },
  'editing a pair or a list changes no version': {
    actions: [set, editInput, setMany, editOutput],
    share: 0.5,
  },
  'has, get, fetch, hasValue and isEmpty agree with the entries': {
    actions: [...BUILT, read, read],
    share: 0.5,
  },
  'update and take change one key': { actions: [...BUILT, update, update, take], share: 0.5 },
  'from and fromObject keep the last value of each key': {
    about: 'from',
    actions: [from, from, fromObject, set, remove],
  },
  'groupBy gathers the items of each key': {
    actions: [groupBy, groupBy],
    skip: stores('arrays'),
    largest: 70,
    share: 0.25,
  },
  'toList, toJSON, toObject and toString lose nothing': {
    actions: [...BUILT, convert, convert],
    share: 0.5,
  },
  'map replaces the values and keeps the keys': { about: 'map', actions: [...BUILT, map, map] },
  'filter keeps the entries that pass': { about: 'filter', actions: [...BUILT, filter, filter] },
  'batch does what its writes would do one by one': {
    about: 'edit',
    actions: [...BUILT, batch, batch, batch, readDraft],
  },
  'merge holds the entries of both': {
    about: 'merge',
    actions: [...BUILT, merge, merge, merge],
    share: 2,
  },
  'intersect keeps the common keys': {
    about: 'intersect',
    actions: [...BUILT, intersect, intersect, intersect],
    share: 2,
  },
  "difference drops the other's keys": {
    about: 'difference',
    actions: [...BUILT, difference, difference],
  },
  'equals and diff see every change, and no other': {
    about: 'unshared',
    actions: [...BUILT, set, compare, compare, compare],
  },
  'first, last, floor, ceiling, lower and higher find the neighbours': {
    actions: [...BUILT, neighbours, neighbours],
    skip: needs('sorted'),
  },
  'at and rank count in key order': {
    about: 'rank',
    actions: [...BUILT, positions, positions],
    share: 2,
    skip: needs('sorted'),
  },
  'range yields the entries within its bounds': {
    about: 'seek',
    actions: [...BUILT, range, range, range],
    share: 2,
    skip: needs('sorted'),
  },
  'split cuts at its key': { actions: [...BUILT, split, split], share: 2, skip: needs('sorted') },
  'the simplest and the extreme keys and values work in every operation': {
    variants: ownKey,
    samples: ({ extremes }) => extremes,
    plan: plans.extreme,
    count: plans.extremeCount,
  },
  'strings that start alike stay apart, and in order': {
    actions: EVERYTHING,
    sortedActions: [...EVERYTHING_SORTED, rangePage, removeRange],
    variants: ownKey,
    samples: ({ values }) => ({ keys: CLOSE_STRING_KEYS, values }),
    skip: ownKeyOnly,
    share: 0.6,
  },
  'delete, adjust and alter change one key, on a draft too': {
    actions: [...BUILT, adjust, adjust, adjustDraft, adjustDraft],
    largest: 70,
    share: 0.4,
  },
  'pick and removeAll keep or drop the keys given': {
    actions: [...BUILT, pick, removeAll],
    share: 0.4,
  },
  'some, every and findEntry stop at their answer': {
    actions: [...BUILT, search, search, search],
    largest: 70,
    share: 0.3,
  },
  'first and last are the ends of the iteration': {
    about: 'lastEntry',
    actions: [...BUILT, filter, batch, ends, ends, ends, ends],
    share: 0.6,
  },
  'patch applies what diff gave': { actions: [...BUILT, patch, patch], largest: 70, share: 0.3 },
  'from, to, prefix, offset and limit narrow a range': {
    actions: [...BUILT, rangePage, rangePage, rangePage],
    share: 0.6,
    skip: needs('sorted'),
  },
  'slice keeps a range, and removeRange all the rest': {
    about: 'slice',
    actions: [...BUILT, slice, removeRange, removeRange, thenWrite(removeRange)],
    share: 0.6,
    skip: needs('sorted'),
  },
  'an object with toTerm is the term that it gives': {
    actions: [...SINGLE, from, read, compare, merge],
    variants: ownKey,
    samples: () => TERM_SAMPLES,
    largest: 70,
    share: 0.15,
    skip: [ownKeyOnly, stores('objects')],
  },
  'paths read and write through a dictionary': {
    actions: [...BUILT, throughPath, throughPath, throughPath],
    largest: 70,
    share: 0.25,
    skip: stores('objects'),
  },
  'a set holds the keys of a dictionary': {
    actions: [...BUILT, asSet, asSet, asSet],
    largest: 70,
    share: 0.3,
    skip: stores('true'),
  },
  'decode gives back what encode saved': {
    actions: [...BUILT, saveAndLoad, saveAndLoad],
    variants: ownKey,
    largest: 70,
    share: 0.2,
    skip: stores('copies of values'),
  },
  'patchIn applies what diffIn gave, spelling and order too': {
    actions: [...BUILT, diffAndPatch, diffAndPatch, diffAndPatch],
    largest: 200,
    share: 0.4,
  },
  "derive's operations agree with the backend's own": {
    actions: [...BUILT, handToDerive, handToDerive],
    largest: 70,
    share: 0.2,
  },
  'stretches leave out only what two versions share': {
    about: 'stretches',
    actions: [...BUILT, batch, compareStretches, compareStretches, compareStretches],
    largest: 200,
    share: 0.4,
    skip: lacks(stretches),
  },
  'insertBefore puts each entry in front of its key': {
    about: 'insertBefore',
    actions: [...BUILT, putBefore, putBefore, thenWrite(putBefore)],
    largest: 200,
    skip: [needs('insertion'), lacks(insertBefore)],
  },
  'insertLike gives what a filter of its source would': {
    about: 'insertLike',
    actions: [...BUILT, putLike, putLike, thenWrite(putLike)],
    largest: 70,
    share: 0.6,
    skip: [ifSorted('a sorted backend has no use for it'), lacks(insertLike)],
  },
  "every state keeps the backend's invariant": {
    actions: [...SINGLE, from, ...RESULTS, thinAndRewrite],
    sortedActions: [split, removeRange],
    aspects: ['invariant', 'past'],
    skip: ({ hasInvariant }) => !hasInvariant && 'the backend defines no invariant',
  },
  'long runs of sets and removals in no order lose nothing': { plan: plans.scattered, share: 0.8 },
  'bulk operations work at every size, growing, shrinking and in a queue': {
    plan: plans.brink,
    share: 0.09,
  },
  'removing much and rewriting the rest leaves the source as it was': {
    actions: [
      setMany,
      from,
      thinAndRewrite,
      thinAndRewrite,
      thinAndRewrite,
      trimAndRewrite,
      set,
      removeMany,
    ],
    variants: ({ home, colliding }) => [home, ...colliding],
  },
  'every operation works under every Key': {
    actions: EVERYTHING,
    sortedActions: EVERYTHING_SORTED,
    variants: () => [...COARSER, ...FINER, ...REORDERED, ...COLLIDING, ...UNORDERED],
    skip: ownKeyOnly,
    share: 3,
  },
  'the results of filter, merge, split and batch obey every law': {
    actions: [
      ...EVERYTHING,
      ...[...RESULTS, from].map(thenWrite),
      interleave,
      throwMidway,
      editOutput,
    ],
    sortedActions: [...EVERYTHING_SORTED, thenWrite(split)],
    share: 3,
  },
  'thousands of entries work as a few do': {
    plan: plans.large,
    share: 0.03,
    span: SPAN.thousands,
  },
  'writes deep in a large version leave the nodes that it shares as they were': {
    plan: plans.deep,
    share: 0.03,
    span: SPAN.thousands,
  },
  'keys that arrive in order do not overflow the stack': {
    aspects: [],
    plan: plans.depth,
    share: 0.02,
    isFinal: true,
  },
  'a small dictionary keeps little memory alive': {
    aspects: [],
    plan: plans.memory,
    isFinal: true,
    share: 0.01,
    span: SPAN.thousands,
  },
};

export const LAWS: LawDefinition[] = Object.entries(TABLE).map(([name, law]) => ({ name, ...law }));
