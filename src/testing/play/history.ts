import type { Dictionary, DictionaryModule } from '../../index.js';
import { FIRST_MADE, type Step } from '../generate/scenario.js';
import type { Setting, Target } from '../target.js';
import {
  PairsOf,
  drain,
  is,
  isStored,
  type Expectation,
  type Pairs,
  type Same,
} from './expectations.js';
import { Model, type Entry, type Keyring, type Spelling } from './model.js';
import type { Code, Script } from './script.js';

export type Subject = Dictionary<unknown, unknown>;

/** A dictionary under test, beside what it should hold. */
export interface Tracked {
  name: string;
  dictionary: Subject;
  model: Model;
  /** The model's entries in iteration order, where that is specified. */
  entries: Entry[];
}

/** What a law checks of every version. */
export type Aspect = 'size' | 'lookups' | 'contents' | 'order' | 'identity' | 'past' | 'invariant';

/** One kind of step: it acts on the history, and checks what is peculiar to it. */
export type Action = (history: History, step: Step) => void;

/** Dictionaries up to this size have every key looked up, and larger ones this many. */
const LOOKUPS = 24;

/** Checks a dictionary against its backend's `invariant`, if that has one. */
export function invariantOf(module: DictionaryModule): ((d: Subject) => void) | undefined {
  return Reflect.get(module, Symbol.for('ec-dictionary.invariant')) as never;
}

/** How to play a scenario, where not as usual. */
export interface Manner {
  /** Under a copy of the Key, which gives a module that no other scenario has touched. */
  newModule?: boolean;
  /** Hears of each version as it is made. */
  onVersion?(version: Tracked): void;
}

/** The versions that one scenario has made so far. */
export class History {
  readonly versions: Tracked[] = [];
  readonly keyring: Keyring;
  readonly module: DictionaryModule;
  /** Entries handled so far: a clock that runs the same on every machine. */
  work = 0;
  /** How many dictionaries have been named. */
  private named = 0;
  /** Keys that steps have named, which are looked up in every later version. */
  private readonly recent: Spelling[] = [];

  constructor(
    readonly target: Target,
    readonly setting: Setting,
    readonly aspects: readonly Aspect[],
    readonly script: Script,
    private readonly manner: Manner = {},
  ) {
    const { key, code } = setting.variant;
    const { newModule } = manner;
    this.keyring = setting.keyring;
    this.module = script.act(
      () => `const M = ${target.name}${code && `.withKey(${code})`};`,
      () =>
        code || newModule ? target.module.withKey(newModule ? { ...key } : key) : target.module,
    );
    const empty = script.act(() => 'M.empty();', this.module.empty);
    script.lines.pop();
    this.add('M.empty()', empty, new Model());
  }

  /** The version `back` places before the newest. */
  at(back: number): Tracked {
    const newest = this.versions.length - 1;
    return this.versions[back === FIRST_MADE ? Math.min(1, newest) : Math.max(0, newest - back)];
  }

  spelling(index: number): Spelling {
    const spelling = this.keyring.spellings[index % this.keyring.spellings.length];
    if (!this.recent.includes(spelling)) this.recent.push(spelling);
    if (this.recent.length > LOOKUPS / 2) this.recent.shift();
    return spelling;
  }

  /** The key that a step is about. */
  key(step: Step, { entries }: Tracked): Spelling {
    if (!step.present || !entries.length) return this.spelling(step.key);
    return entries.at(step.present === 2 ? -1 : (step.present - 1) % entries.length)!;
  }

  value(index: number): unknown {
    const { special } = this.setting.values;
    return special[index % special.length];
  }

  /** The code for a list of arguments. */
  code(...values: unknown[]): string {
    return values.map((value) => this.script.name(value)).join(', ');
  }

  /** The code for an object of such arguments. */
  fields(object: object): string {
    const fields = Object.entries(object).map(([name, value]) => `${name}: ${this.code(value)}`);
    return `{ ${fields.join(', ')} }`;
  }

  nextName(): string {
    return `d${this.named}`;
  }

  /** Makes and checks versions that later steps do not see. */
  aside(run: () => void): void {
    const { length } = this.versions;
    this.script.aside(run);
    this.versions.length = length;
  }

  /** Makes a version from an expression, and checks it. `same` is the version it must be, if any. */
  derive(code: Code, run: () => Subject, model: Model, same?: Tracked | false): Tracked {
    const name = this.nextName();
    return this.add(
      name,
      this.script.act(() => `const ${name} = ${code()};`, run),
      model,
      same,
    );
  }

  add(name: string, dictionary: Subject, model: Model, same?: Tracked | false): Tracked {
    const version = this.record(name, dictionary, model);
    this.verify(version);
    if (same && this.aspects.includes('identity')) {
      this.script.observe(
        () => `${name} === ${same.name}`,
        () => dictionary === same.dictionary,
        is(true),
      );
    }
    return version;
  }

  /** Takes note of a version without checking it. */
  record(name: string, dictionary: Subject, model: Model): Tracked {
    const version = { name, dictionary, model, entries: this.inOrder(model) };
    this.named++;
    this.versions.push(version);
    this.manner.onVersion?.(version);
    return version;
  }

  /** Takes note that the newest version's name now stands for another. */
  replaceNewest(dictionary: Subject, model: Model): Tracked {
    this.named--;
    return this.record(this.versions.pop()!.name, dictionary, model);
  }

  inOrder(model: Model): Entry[] {
    return this.module.order === 'sorted' ? model.sorted : model.entries;
  }

  verify(version: Tracked, lookups = LOOKUPS): void {
    const { name, dictionary, entries } = version;
    const { aspects, script } = this;
    // Quadratic, as for a backend whose writes are O(n).
    this.work += LOOKUPS + entries.length + entries.length ** 2 / 400;
    if (aspects.includes('size'))
      script.observe(
        () => `${name}.size`,
        () => dictionary.size,
        is(entries.length),
      );
    if (aspects.includes('contents')) {
      script.observe(
        () => `[...${name}]`,
        () => drain(dictionary, entries.length, () => name),
        this.pairs(entries),
      );
    }
    const invariant = aspects.includes('invariant') && invariantOf(this.module);
    if (invariant) {
      script.observe(
        () => `M[Symbol.for('ec-dictionary.invariant')](${name})`,
        () => void invariant(dictionary),
        is(undefined),
      );
    }
    if (!aspects.includes('lookups')) return;
    const gap = Math.ceil(entries.length / lookups);
    for (let i = this.versions.length % gap; i < entries.length; i += gap)
      this.lookUp(version, entries[i]);
    if (gap > 1) this.lookUp(version, entries.at(-1)!);
    for (const spelling of this.recent) this.lookUp(version, spelling);
  }

  lookUp({ name, dictionary, model }: Tracked, { id, key }: Spelling): void {
    const entry = model.get(id);
    this.script.observe(
      () => `${name}.get(${this.code(key)}, 'absent')`,
      () => dictionary.get(key, 'absent'),
      isStored(entry ? entry.value : 'absent'),
    );
  }

  /** Expects these entries as pairs: in this order, if the module promises one and the law asks. */
  pairs(
    entries: Entry[],
    ordered = this.module.order !== 'unspecified' && this.aspects.includes('order'),
    sameValue: Same = Object.is,
  ): Expectation<Pairs> {
    return new PairsOf(this.keyring, entries, ordered, sameValue);
  }

  /** Ends the history by reading every version again, and the newest one thoroughly. */
  finish(): void {
    if (this.aspects.includes('past')) for (const version of this.versions) this.verify(version, 4);
    this.verify(this.at(0), 16 * LOOKUPS);
  }
}
