import * as fc from 'fast-check';
import { termKey, type DictionaryModule, type Key } from '../index.js';
import {
  DEFAULT_KEYS,
  DEFAULT_VALUES,
  sampledKeys,
  sampledValues,
  type Fillers,
  type Samples,
} from './generate/samples.js';
import { Keyring } from './play/model.js';
import {
  COLLIDING,
  FINER,
  TERM,
  collidingVariants,
  type KeyVariant,
} from './generate/key-variants.js';
import { randomSeed } from './generate/random.js';
import { Script, type Watcher } from './play/script.js';

export interface CheckOptions<K = unknown> {
  /** Repeats an earlier check. Random by default. */
  seed?: number;
  /** Scales how many histories are tried. At the default, 100, most laws try 20 to 300. */
  runs?: number;
  /** For a backend of one key type. Only these keys are then used, in the module's own equality and order. */
  keys?: fc.Arbitrary<K>;
  /** For a backend of one value type. */
  values?: fc.Arbitrary<unknown>;
  /** A law whose name contains one of these texts is reported as skipped. Each must match a law. */
  skip?: readonly string[];
}

/** How many filler keys there are. Primes, so that every stride visits them all. */
export const SPAN = { hundreds: 701, thousands: 4999 };

/** Everything that one scenario runs against. */
export interface Setting {
  variant: KeyVariant;
  keyring: Keyring;
  fillers: Fillers;
  span: number;
  keys: Samples;
  values: Samples;
}

export function settingOf(
  variant: KeyVariant,
  { keys, values }: Pick<Setting, 'keys' | 'values'>,
  fillers: Fillers,
  span: number,
): Setting {
  const all = [...keys.special, ...Array.from({ length: span }, (_, i) => fillers.at(i))];
  return { variant, keyring: new Keyring(all, variant.key), fillers, span, keys, values };
}

/** The module under test and the checked options: what all laws of one check share. */
export class Target {
  readonly seed: number;
  readonly runs: number;
  readonly keys: Samples;
  readonly values: Samples;
  /** The same keys and values, with their extremes as the special ones. */
  readonly extremes: Pick<Setting, 'keys' | 'values'>;
  readonly ownKeyOnly: boolean;
  /** The module's own Key, unless it is not known to take the default keys. */
  readonly home: KeyVariant;
  /** What counterexamples call the module. */
  readonly name: string;
  /** Keys whose hashes collide. None if the keys are given and the backend refuses other Keys. */
  readonly colliding: KeyVariant[];
  private readonly settings = new Map<Samples, Map<string, Setting>>();

  constructor(
    readonly module: DictionaryModule,
    readonly options: CheckOptions,
    readonly watcher?: Watcher,
  ) {
    validate(module, options);
    const { keys, values, runs = 100, seed = randomSeed() } = options;
    this.seed = seed;
    this.runs = runs;
    this.keys = keys ? sampledKeys(keys, seed, SPAN.thousands) : DEFAULT_KEYS;
    this.values = values ? sampledValues(values, seed) : DEFAULT_VALUES;
    this.extremes = { keys: atExtremes(this.keys), values: atExtremes(this.values) };
    this.ownKeyOnly = !!keys;
    this.home = keys || takesAnyKey(module) ? { key: module.key, code: '' } : TERM;
    this.name = /^[A-Za-z_$][\w$]*$/.test(module.name) ? module.name : 'Backend';
    const own = keys && collidingVariants(module.key, `${this.name}.key`);
    this.colliding = own?.filter(({ key }) => accepts(module, key)) ?? COLLIDING;
  }

  script(only?: ReadonlySet<number>): Script {
    return new Script(this.watcher, only);
  }

  setting(
    variant: KeyVariant,
    family: number,
    span: number,
    samples: Pick<Setting, 'keys' | 'values'> = this,
  ): Setting {
    const { keys } = samples;
    // An array written out twice is two keys by reference, so code could not repeat the history.
    const families = FINER.includes(variant) ? keys.families.slice(0, 2) : keys.families;
    const index = family % families.length;
    const name = `${variant.code} ${index} ${span}`;
    if (!this.settings.has(keys)) this.settings.set(keys, new Map());
    const known = this.settings.get(keys)!;
    if (!known.has(name)) known.set(name, settingOf(variant, samples, families[index], span));
    return known.get(name)!;
  }

  /** Up to `count` distinct keys, ascending if the Key has an order, and code that makes such keys. */
  keysInOrder(count: number): { keys: unknown[]; code?(count: number): string } {
    const { families, allows, more } = this.keys;
    const first = (fillers: Fillers, length: number): unknown[] =>
      Array.from({ length }, (_, i) => fillers.at(i));
    const dense = families.find(
      (fillers) => fillers.code && (!allows || first(fillers, 2 * count).every(allows)),
    );
    const { key } = this.home;
    const { spellings } = new Keyring(dense ? first(dense, count) : more!(2 * count), key);
    const distinct = [...new Map(spellings.toReversed().map((one) => [one.id, one])).values()];
    const sorting = key.compare ? '.sort(M.key.compare)' : '';
    return {
      keys: distinct
        .sort((a, b) => a.id - b.id)
        .slice(0, count)
        .map((spelling) => spelling.key),
      code:
        dense && ((n) => `Array.from({ length: ${n} }, (_, i) => ${dense.code!('i')})${sorting}`),
    };
  }
}

function atExtremes(samples: Samples): Samples {
  return { ...samples, special: samples.extremes! };
}

function accepts(module: DictionaryModule, key: Key): boolean {
  try {
    return !!module.withKey(key);
  } catch {
    return false;
  }
}

/** Asked of the Key and not by identity, for the module may come from another copy of the package. */
function takesAnyKey({ key }: DictionaryModule): boolean {
  const keys = DEFAULT_KEYS.special;
  try {
    return keys.every((a) => keys.every((b) => key.equals(a, b) === termKey.equals(a, b)));
  } catch {
    return false;
  }
}

export function isModule(value: unknown): value is DictionaryModule {
  const module = value as Partial<DictionaryModule> | undefined;
  return typeof module?.withKey === 'function' && typeof module.empty === 'function';
}

function validate(module: unknown, options: CheckOptions): void {
  const refuse = (what: string, got: unknown): never => {
    throw new TypeError(`${what}, got ${fc.stringify(got).slice(0, 80)}`);
  };
  if (!isModule(module)) refuse('Expected a module, as defineBackend returns', module);
  const { seed, runs, keys, values, skip, ...rest } = options;
  if (Object.keys(rest).length)
    refuse('The options are seed, runs, keys, values and skip', Object.keys(rest));
  if (seed !== undefined && !Number.isSafeInteger(seed)) refuse('seed must be an integer', seed);
  if (runs !== undefined && !(Number.isSafeInteger(runs) && runs > 0)) {
    refuse('runs must be a positive integer', runs);
  }
  const isText = (text: unknown): boolean => typeof text === 'string' && text !== '';
  if (skip !== undefined && !(Array.isArray(skip) && [...skip].every(isText))) {
    refuse("skip must be an array of texts that are not empty, such as ['memory']", skip);
  }
  for (const [name, arbitrary] of Object.entries({ keys, values })) {
    if (arbitrary !== undefined && typeof arbitrary?.generate !== 'function') {
      refuse(`${name} must be a fast-check arbitrary, such as fc.string()`, arbitrary);
    }
  }
}
