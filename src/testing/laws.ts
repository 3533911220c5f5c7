// The laws, most basic first, so that the first failure in a report is the one to read.
import { invariantOf, type Action, type Aspect } from './play/history.js';
import {
  awkwardPlan,
  brinkPlan,
  scatteredPlan,
  deepPlan,
  depthPlan,
  extremeCount,
  extremePlan,
  largePlan,
  memoryPlan,
  sweepPlan,
} from './generate/plans.js';
import type { Draw } from './generate/random.js';
import type { Scenario } from './generate/scenario.js';
import { batch, filter, from, fromObject, groupBy, map, readDraft } from './play/steps/bulk.js';
import { compare, difference, intersect, merge } from './play/steps/combining.js';
import { onOneVersion, onTwoVersions } from './play/steps/every-callback.js';
import { growAndShrink } from './play/steps/memory.js';
import { abandon, editInput, editOutput, throwMidway } from './play/steps/careless-caller.js';
import { convert, interleave, read, reenter, walk, walkAgain } from './play/steps/reads.js';
import { throughPath } from './play/steps/paths.js';
import { asSet } from './play/steps/sets.js';
import { saveAndLoad } from './play/steps/saving.js';
import { diffAndPatch } from './play/steps/state-changes.js';
import { handToDerive } from './play/steps/derived-callbacks.js';
import { writeScattered } from './play/steps/scattered-writes.js';
import { growInOrder } from './play/steps/stack-depth.js';
import { adjust, adjustDraft } from './play/steps/adjust-and-alter.js';
import { ends, search } from './play/steps/searches.js';
import { patch } from './play/steps/patch.js';
import { pick, removeAll } from './play/steps/pick-and-remove-all.js';
import { thinAndRewrite, trimAndRewrite } from './play/steps/thin-and-rewrite.js';
import {
  neighbours,
  positions,
  range,
  rangePage,
  removeRange,
  slice,
  split,
} from './play/steps/sorted.js';
import {
  grow,
  growInBulk,
  shrink,
  shrinkInBulk,
  slide,
  slideInBulk,
} from './play/steps/every-size.js';
import {
  remove,
  removeMany,
  reset,
  set,
  setMany,
  take,
  thenWrite,
  update,
} from './play/steps/writes.js';
import {
  COARSER,
  COLLIDING,
  FINER,
  REORDERED,
  UNORDERED,
  type KeyVariant,
} from './generate/key-variants.js';
import { CLOSE_STRING_KEYS, DEFAULT_VALUES, TERM_SAMPLES } from './generate/samples.js';
import { SPAN, type Setting, type Target } from './target.js';

export interface LawDefinition {
  name: string;
  /** The kinds of step. A history opens with one of the first two. */
  actions: Action[];
  /** More kinds of step, for a sorted module. */
  sortedActions?: Action[];
  /** What is checked of each version: everything, by default. */
  aspects?: Aspect[];
  /** The Keys that the law is about. By default it takes the module's own, and others in turn. */
  variants?(target: Target): KeyVariant[];
  /** Keys and values of its own. */
  samples?(target: Target): Pick<Setting, 'keys' | 'values'>;
  /** Why the law does not apply, if so. */
  skip?(target: Target): string | false;
  /** Scenarios to a plan, in place of random ones. */
  plan?(draw: Draw, run: number, target: Target, kinds: number): Scenario;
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
  return law.skip?.(target) || (text && `asked to skip ${JSON.stringify(text)}`);
}

const needs = (order: string) => (target: Target) =>
  target.module.order !== order &&
  `the backend's order is '${target.module.order}', not '${order}'`;

const ownKeyOnly = (target: Target): string | false =>
  target.ownKeyOnly && "with `keys`, only the module's own Key is used";

const needsCollisions = ({ colliding }: Target): string | false =>
  colliding.length === 0 && 'the backend refuses any Key but its own';

const stores = (what: string) => (target: Target) =>
  target.values !== DEFAULT_VALUES && `it stores ${what}, which \`values\` may not allow`;

const SINGLE = [set, setMany, set, remove, remove, removeMany];
const BUILT = [set, from, setMany, remove, removeMany];
const RESULTS = [filter, merge, batch, map, intersect, difference];
const EVERYTHING = [...SINGLE, from, reset, ...RESULTS, compare, walk, read];
const EVERYTHING_SORTED = [split, split, neighbours, positions, range];
const LARGE = [setMany, from, removeMany, set, remove, compare, ...RESULTS];

export const LAWS: LawDefinition[] = [
  { name: 'get finds what set stored', actions: [set, setMany, set], aspects: ['lookups'] },
  { name: 'remove takes out its key and no other', actions: SINGLE, aspects: ['lookups'] },
  { name: 'size counts the entries', actions: SINGLE, aspects: ['size'] },
  { name: 'iteration yields every entry once', actions: SINGLE, aspects: ['contents'] },
  {
    name: 'iteration is in insertion order',
    actions: SINGLE,
    aspects: ['contents', 'order'],
    skip: needs('insertion'),
  },
  {
    name: 'iteration is in ascending key order',
    actions: SINGLE,
    aspects: ['contents', 'order'],
    skip: needs('sorted'),
  },
  {
    name: 'undefined, NaN and other awkward keys and values are like any other',
    actions: [set, remove, setMany],
    plan: awkwardPlan,
    share: 0.06,
  },
  {
    name: 'a write that changes nothing returns the same dictionary',
    actions: [...SINGLE, reset, reset],
    aspects: ['identity'],
    share: 2,
  },
  {
    name: 'later writes leave every old version as it was',
    actions: SINGLE,
    aspects: ['size', 'contents', 'order', 'lookups', 'past'],
  },
  {
    name: 'equal keys are one key, which keeps its first spelling and its place',
    actions: SINGLE,
    variants: () => COARSER,
    skip: ownKeyOnly,
  },
  {
    name: 'keys that the Key tells apart stay apart',
    actions: SINGLE,
    variants: () => FINER,
    share: 3,
    skip: ownKeyOnly,
  },
  {
    name: "the Key's own order is the one used",
    actions: SINGLE,
    variants: () => REORDERED,
    skip: ownKeyOnly,
  },
  {
    name: 'keys whose hashes collide stay apart',
    actions: SINGLE,
    variants: ({ colliding }) => colliding,
    share: 2,
    skip: needsCollisions,
  },
  {
    name: 'a Key needs no order',
    actions: SINGLE,
    variants: () => UNORDERED,
    skip: (target) =>
      ownKeyOnly(target) || (target.module.order === 'sorted' && 'a sorted backend needs one'),
    share: 0.5,
  },
  {
    name: 'every size up to the hundreds works, growing and shrinking',
    actions: [grow, shrink],
    plan: sweepPlan,
    share: 0.06,
  },
  {
    name: 'every way of walking a version gives one order, every time',
    actions: [...BUILT, walk, walk, walkAgain],
  },
  { name: 'iterators can be interleaved and abandoned', actions: [...BUILT, interleave, abandon] },
  { name: 'a callback may use any version', actions: [...BUILT, reenter, reenter], share: 0.5 },
  {
    name: 'a callback that throws changes no version',
    actions: [...BUILT, throwMidway, throwMidway],
  },
  {
    name: 'editing a pair or a list changes no version',
    actions: [set, editInput, setMany, editOutput],
    share: 0.5,
  },
  {
    name: 'has, get, fetch, hasValue and isEmpty agree with the entries',
    actions: [...BUILT, read, read],
    share: 0.5,
  },
  { name: 'update and take change one key', actions: [...BUILT, update, update, take], share: 0.5 },
  {
    name: 'from and fromObject keep the last value of each key',
    actions: [from, from, fromObject, set, remove],
  },
  {
    name: 'groupBy gathers the items of each key',
    actions: [groupBy, groupBy],
    skip: stores('arrays'),
    largest: 70,
    share: 0.25,
  },
  {
    name: 'toList, toJSON, toObject and toString lose nothing',
    actions: [...BUILT, convert, convert],
    share: 0.5,
  },
  { name: 'map replaces the values and keeps the keys', actions: [...BUILT, map, map] },
  { name: 'filter keeps the entries that pass', actions: [...BUILT, filter, filter] },
  {
    name: 'batch does what its writes would do one by one',
    actions: [...BUILT, batch, batch, batch, readDraft],
  },
  { name: 'merge holds the entries of both', actions: [...BUILT, merge, merge, merge], share: 2 },
  {
    name: 'intersect keeps the common keys',
    actions: [...BUILT, intersect, intersect, intersect],
    share: 2,
  },
  { name: "difference drops the other's keys", actions: [...BUILT, difference, difference] },
  {
    name: 'equals and diff see every change, and no other',
    actions: [...BUILT, set, compare, compare, compare],
  },
  {
    name: 'first, last, floor, ceiling, lower and higher find the neighbours',
    actions: [...BUILT, neighbours, neighbours],
    skip: needs('sorted'),
  },
  {
    name: 'at and rank count in key order',
    actions: [...BUILT, positions, positions],
    share: 2,
    skip: needs('sorted'),
  },
  {
    name: 'range yields the entries within its bounds',
    actions: [...BUILT, range, range, range],
    share: 2,
    skip: needs('sorted'),
  },
  {
    name: 'split cuts at its key',
    actions: [...BUILT, split, split],
    share: 2,
    skip: needs('sorted'),
  },
  {
    name: 'the simplest and the extreme keys and values work in every operation',
    actions: [set, remove, from, onOneVersion, onTwoVersions],
    variants: ({ home }) => [home],
    samples: ({ extremes }) => extremes,
    plan: extremePlan,
    count: extremeCount,
  },
  {
    name: 'strings that start alike stay apart, and in order',
    actions: EVERYTHING,
    sortedActions: [...EVERYTHING_SORTED, rangePage, removeRange],
    variants: ({ home }) => [home],
    samples: ({ values }) => ({ keys: CLOSE_STRING_KEYS, values }),
    skip: ownKeyOnly,
    share: 0.6,
  },
  {
    name: 'delete, adjust and alter change one key, on a draft too',
    actions: [...BUILT, adjust, adjust, adjustDraft, adjustDraft],
    largest: 70,
    share: 0.4,
  },
  {
    name: 'pick and removeAll keep or drop the keys given',
    actions: [...BUILT, pick, removeAll],
    share: 0.4,
  },
  {
    name: 'some, every and findEntry stop at their answer',
    actions: [...BUILT, search, search, search],
    largest: 70,
    share: 0.3,
  },
  {
    name: 'first and last are the ends of the iteration',
    actions: [...BUILT, filter, batch, ends, ends, ends, ends],
    share: 0.6,
  },
  {
    name: 'patch applies what diff gave',
    actions: [...BUILT, patch, patch],
    largest: 70,
    share: 0.3,
  },
  {
    name: 'from, to, prefix, offset and limit narrow a range',
    actions: [...BUILT, rangePage, rangePage, rangePage],
    share: 0.6,
    skip: needs('sorted'),
  },
  {
    name: 'slice keeps a range, and removeRange all the rest',
    actions: [...BUILT, slice, removeRange, removeRange, thenWrite(removeRange)],
    share: 0.6,
    skip: needs('sorted'),
  },
  {
    name: 'an object with toTerm is the term that it gives',
    actions: [...SINGLE, from, read, compare, merge],
    variants: ({ home }) => [home],
    samples: () => TERM_SAMPLES,
    largest: 70,
    share: 0.15,
    skip: (target) => ownKeyOnly(target) || stores('objects')(target),
  },
  {
    name: 'paths read and write through a dictionary',
    actions: [...BUILT, throughPath, throughPath, throughPath],
    largest: 70,
    share: 0.25,
    skip: stores('objects'),
  },
  {
    name: 'a set holds the keys of a dictionary',
    actions: [...BUILT, asSet, asSet, asSet],
    largest: 70,
    share: 0.3,
    skip: stores('true'),
  },
  {
    name: 'decode gives back what encode saved',
    actions: [...BUILT, saveAndLoad, saveAndLoad],
    variants: ({ home }) => [home],
    largest: 70,
    share: 0.2,
    skip: stores('copies of values'),
  },
  {
    name: 'patchIn applies what diffIn gave, spelling and order too',
    actions: [...BUILT, diffAndPatch, diffAndPatch, diffAndPatch],
    largest: 200,
    share: 0.4,
  },
  {
    name: "derive's operations agree with the backend's own",
    actions: [...BUILT, handToDerive, handToDerive],
    largest: 70,
    share: 0.2,
  },
  {
    name: "every state keeps the backend's invariant",
    actions: [...SINGLE, from, ...RESULTS, thinAndRewrite],
    sortedActions: [split, removeRange],
    aspects: ['invariant', 'past'],
    skip: ({ module }) => !invariantOf(module) && 'the backend defines no invariant',
  },
  {
    name: 'long runs of sets and removals in no order lose nothing',
    actions: [writeScattered],
    plan: scatteredPlan,
    share: 0.8,
  },
  {
    name: 'bulk operations work at every size, growing, shrinking and in a queue',
    actions: [growInBulk, shrinkInBulk, slideInBulk, setMany, from, slide],
    plan: brinkPlan,
    share: 0.09,
  },
  {
    name: 'removing much and rewriting the rest leaves the source as it was',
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
  {
    name: 'every operation works under every Key',
    actions: EVERYTHING,
    sortedActions: EVERYTHING_SORTED,
    variants: () => [...COARSER, ...FINER, ...REORDERED, ...COLLIDING, ...UNORDERED],
    skip: ownKeyOnly,
    share: 3,
  },
  {
    name: 'the results of filter, merge, split and batch obey every law',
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
  {
    name: 'thousands of entries work as a few do',
    actions: LARGE,
    sortedActions: EVERYTHING_SORTED,
    plan: largePlan,
    share: 0.03,
    span: SPAN.thousands,
  },
  {
    name: 'writes deep in a large version leave the nodes that it shares as they were',
    actions: [setMany, from, thinAndRewrite, trimAndRewrite],
    plan: deepPlan,
    share: 0.03,
    span: SPAN.thousands,
  },
  {
    name: 'keys that arrive in order do not overflow the stack',
    actions: [growInOrder],
    aspects: [],
    plan: depthPlan,
    share: 0.02,
    isFinal: true,
  },
  {
    name: 'a small dictionary keeps little memory alive',
    actions: [growAndShrink],
    aspects: [],
    plan: memoryPlan,
    isFinal: true,
    share: 0.01,
    span: SPAN.thousands,
  },
];
