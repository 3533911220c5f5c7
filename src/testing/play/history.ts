import type { DictionaryModule, SortedDictionary, SortedDictionaryModule } from '../../index.js';
import { FIRST_MADE, choose, type Step } from '../generate/scenario.js';
import type { Setting, Target } from '../target.js';
import { alike, drained, is, notStored, pairsOf, type Expectation } from './expectations.js';
import { Expression, Named, js, type Write } from './expression.js';
import type { Keyring, Spelling } from './keyring.js';
import { Model, type Entry, type Pair, type Same } from './model.js';
import type { Script } from './script.js';

/** A dictionary under test. Only the steps for a sorted module use its sorted methods. */
export type Subject = SortedDictionary<unknown, unknown>;

/** A dictionary under its name in the code, beside what it should hold. */
export type Version = Named<Subject, Model>;

export const ASPECTS = [
  'size',
  'contents',
  'order',
  'lookups',
  'identity',
  'past',
  'invariant',
] as const;

/** What a law checks of every version. */
export type Aspect = (typeof ASPECTS)[number];

/** A step, with the version, the key and the value that its numbers stand for. */
export class Turn {
  readonly from: Version;
  readonly value: unknown;

  constructor(
    private readonly history: History,
    readonly step: Step,
  ) {
    this.from = history.at(step.back);
    this.value = history.value(step.value);
  }

  /** A getter, since only a key that an action uses is looked up from then on. */
  get key(): unknown {
    return this.history.keyIn(this.from, this.step);
  }
}

/** One kind of step: it acts on the history, and checks what is peculiar to it. */
export type Action = (history: History, turn: Turn) => unknown;

/** Dictionaries up to this size have every key looked up, and larger ones this many. */
const LOOKUPS = 24;
/** In place of an entry, what a look-up falls back on. */
const ABSENT: Pick<Entry, 'value'> = { value: 'absent' };
const read = (d: Subject, k: unknown): unknown => d.get(k, 'absent');

/** Checks a dictionary against its backend's `invariant`. */
const checkInvariant = (module: unknown, d: Subject): void =>
  (module as Record<symbol, (d: Subject) => void>)[Symbol.for('ec-dictionary.invariant')](d);

/** Most of what a check does, and so spared the cost of a call by name and of an Expectation. */
class Lookup extends Expression {
  constructor(
    private readonly version: Version,
    private readonly key: unknown,
    private readonly expected: unknown,
  ) {
    super();
  }

  run(): void {
    const actual = read(this.version.value, this.key);
    if (!Object.is(actual, this.expected)) throw notStored(this.expected, actual);
  }

  code(write: Write): string {
    return write(js(read, this.version, this.key));
  }
}

/** How to play a scenario, where not as usual. */
export interface Manner {
  /** In place of the target's. */
  module?: DictionaryModule;
  /** Under a copy of the Key, which gives a module that no other scenario has touched. */
  newModule?: boolean;
  /** Hears of each version as it is made. */
  onVersion?(version: Version): void;
}

/** The versions that one scenario has made so far. */
export class History {
  readonly versions: Version[] = [];
  readonly keyring: Keyring;
  readonly M: Expression<SortedDictionaryModule>;
  readonly isSorted: boolean;
  /** Entries handled so far: a clock that runs the same on every machine. */
  work = 0;
  private readonly isOrdered: boolean;
  /** How many dictionaries have been named. */
  private named = 0;
  /** Keys that steps have named, which are looked up in every later version. */
  private readonly recent: Spelling[] = [];

  constructor(
    readonly target: Target,
    readonly setting: Setting,
    readonly aspects: readonly Aspect[],
    readonly script: Script,
    private readonly manner: Manner,
  ) {
    const { key, expression } = setting.variant;
    const { module = target.module, newModule } = manner;
    const backend = new Named(target.name, module as SortedDictionaryModule);
    const keyed = (expression ? backend.call('withKey', expression) : backend).runAs(() =>
      expression || newModule
        ? backend.value.withKey((newModule ? { ...key } : key) as never)
        : backend.value,
    );
    this.keyring = setting.keyring;
    this.isSorted = module.order === 'sorted';
    this.isOrdered = module.order !== 'unspecified' && aspects.includes('order');
    const entries: Entry[] = [];
    const model = new Model(this.keyring, entries, this.isSorted ? entries : []);
    this.M = script.declare('M', keyed, model);
    const empty = script.unwritten(() => script.act(this.M.call('empty')));
    this.add(new Named('M.empty()', empty as Subject, model));
  }

  /** The version `back` places before the newest. */
  at(back: number): Version {
    const newest = this.versions.length - 1;
    return this.versions[back === FIRST_MADE ? Math.min(1, newest) : Math.max(0, newest - back)];
  }

  key(index: number): unknown {
    const spelling = choose(this.keyring.spellings, index);
    if (!this.recent.includes(spelling)) this.recent.push(spelling);
    if (this.recent.length > LOOKUPS / 2) this.recent.shift();
    return spelling.key;
  }

  keyIn({ model: { entries } }: Version, { key, present }: Pick<Step, 'key' | 'present'>): unknown {
    if (!present || !entries.length) return this.key(key);
    return (present === 2 ? entries.at(-1)! : choose(entries, present - 1)).key;
  }

  value(index: number): unknown {
    return choose(this.setting.values.special, index);
  }

  nextName(): string {
    return `d${++this.named}`;
  }

  /** Gives a name to what is no version. */
  keep<T>(role: string, expression: Expression<T>): Expression<T> {
    return this.script.declare(this.script.variable(role), expression);
  }

  /** Makes and checks versions that later steps do not see. */
  aside(run: () => unknown): void {
    const { length } = this.versions;
    this.script.aside(run);
    this.versions.length = length;
  }

  /** Makes a version, and checks it. The model runs `like`, where it needs other words. */
  derive(expression: Expression, like = expression): Version {
    const model = like.run('model') as Model;
    return this.add(this.script.declare(this.nextName(), expression as Expression<Subject>, model));
  }

  /** Checks a new version. Where the model gave back an earlier one, so must the backend. */
  add(version: Version): Version {
    const same = this.versions.findLast(({ model }) => model === version.model);
    this.verify(this.record(version));
    if (same && this.aspects.includes('identity')) this.expect(areOne(version, same));
    return version;
  }

  /** Takes note of a version without checking it. */
  record(version: Version): Version {
    this.versions.push(version);
    this.manner.onVersion?.(version);
    return version;
  }

  expect(expression: Expression, like = expression): void {
    this.script.observe(expression, is(like.run('model')));
  }

  /** Expects these pairs: in this order, if the module promises one and the law asks. */
  pairs(
    expected: Iterable<Pair>,
    sameValue: Same = Object.is,
    ordered = this.isOrdered,
  ): Expectation<Pair[]> {
    const { keyring } = this;
    const entries =
      expected instanceof Model
        ? expected.entries
        : Array.from(expected, ([key, value]) => ({ id: keyring.idOf(key)!, key, value }));
    return pairsOf(keyring, entries, ordered, sameValue);
  }

  /** Expects these pairs in this order, whatever the module promises. */
  inOrder(expected: Pair[]): Expectation<Pair[]> {
    return this.pairs(expected, Object.is, true);
  }

  /** Expects the pairs that the model gives, in any order, with arrays for their values. */
  expectGroups(expression: Expression<Pair[]>): void {
    this.script.observe(expression, this.pairs(expression.run('model'), alike, false));
  }

  verify(version: Version, lookups = LOOKUPS): void {
    const { aspects, script } = this;
    const { entries, size } = version.model;
    // Quadratic, as for a backend whose writes are O(n).
    this.work += LOOKUPS + size + size ** 2 / 400;
    if (aspects.includes('size')) this.expect(version.get('size'));
    if (aspects.includes('contents'))
      script.observe(drained(version, size), this.pairs(version.model));
    if (aspects.includes('invariant') && this.target.hasInvariant) {
      script.observe(js(checkInvariant, this.M, version));
    }
    if (!aspects.includes('lookups')) return;
    const gap = Math.ceil(size / lookups);
    for (let i = this.versions.length % gap; i < size; i += gap)
      this.lookUp(version, entries[i].key, entries[i]);
    if (gap > 1) this.lookUp(version, entries.at(-1)!.key);
    for (const { key, id } of this.recent)
      this.lookUp(version, key, version.model.entry(key, id) ?? ABSENT);
  }

  lookUp(version: Version, key: unknown, { value } = version.model.entry(key) ?? ABSENT): void {
    this.script.observe(new Lookup(version, key, value));
  }

  /** Ends the history by reading every version again, and the newest one thoroughly. */
  finish(): void {
    if (this.aspects.includes('past')) for (const version of this.versions) this.verify(version, 4);
    this.verify(this.at(0), 16 * LOOKUPS);
  }
}

export function areOne(a: unknown, b: unknown): Expression<boolean> {
  return js((one, other) => one === other, a, b);
}
