import * as fc from 'fast-check';
import { termKey, type DictionaryModule } from '../index.js';
import {
  DEFAULT_KEYS,
  DEFAULT_VALUES,
  sampled,
  type Fillers,
  type Samples,
} from './generate/samples.js';
import { Keyring } from './play/keyring.js';
import {
  COLLIDING,
  FINER,
  TERM,
  collidingVariants,
  type KeyVariant,
} from './generate/key-variants.js';
import { randomSeed } from './generate/random.js';
import { choose } from './generate/scenario.js';
import { Custom, Named, lambda, listed, times, type Expression } from './play/expression.js';
import type { Script, Watcher } from './play/script.js';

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
  const all = [...keys.special, ...times(span, fillers.at)];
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
  readonly hasInvariant: boolean;
  /** The module's own Key, unless it is not known to take the default keys. */
  readonly home: KeyVariant;
  /** What counterexamples call the module. */
  readonly name: string;
  /** Keys whose hashes collide. None if the keys are given and the backend refuses other Keys. */
  readonly colliding: KeyVariant[];
  /** The optional callbacks that laws have found at fault. */
  readonly culprits = new Set<string>();
  /** A law has failed without any optional callback. */
  failsUnaided = false;
  private readonly settings: Setting[] = [];

  constructor(
    readonly module: DictionaryModule,
    readonly options: CheckOptions,
    readonly watcher?: Watcher,
  ) {
    validate(module, options);
    const { keys, values, runs = 100, seed = randomSeed() } = options;
    this.seed = seed;
    this.runs = runs;
    this.keys = keys ? sampled(keys, DEFAULT_KEYS, seed, SPAN.thousands) : DEFAULT_KEYS;
    this.values = values ? sampled(values, DEFAULT_VALUES, seed, 24) : DEFAULT_VALUES;
    this.extremes = { keys: atExtremes(this.keys), values: atExtremes(this.values) };
    this.ownKeyOnly = !!keys;
    this.hasInvariant = !!Reflect.get(module, Symbol.for('ec-dictionary.invariant'));
    this.home = keys || takesAnyKey(module) ? { key: module.key } : TERM;
    this.name = /^[A-Za-z_$][\w$]*$/.test(module.name) ? module.name : 'Backend';
    const own = keys && collidingVariants(new Named(this.name, module).get('key'));
    this.colliding = own?.filter(({ key }) => attempt(() => module.withKey(key))) ?? COLLIDING;
  }

  setting(
    variant: KeyVariant,
    family: number,
    span: number,
    samples: Pick<Setting, 'keys' | 'values'>,
  ): Setting {
    const { keys } = samples;
    // An array written out twice is two keys by reference, so code could not repeat the history.
    const families = FINER.includes(variant) ? keys.families.slice(0, 2) : keys.families;
    const fillers = choose(families, family);
    const known = this.settings.find(
      (one) =>
        one.variant === variant &&
        one.keys === keys &&
        one.fillers === fillers &&
        one.span === span,
    );
    if (!known) this.settings.push(settingOf(variant, samples, fillers, span));
    return known ?? this.settings.at(-1)!;
  }

  /** Up to `count` distinct keys, ascending if the Key has an order. */
  keysInOrder(count: number, script: Script): Expression<unknown[]> {
    const { families, allows, more } = this.keys;
    const { key } = this.home;
    const dense = (): Fillers | undefined =>
      families.find(({ at, period }) => !period && (!allows || times(2 * count, at).every(allows)));
    const run = (): unknown[] => {
      const { at } = dense() ?? {};
      const { spellings } = new Keyring(at ? times(count, at) : more!(2 * count), key);
      const distinct = [...new Map(spellings.toReversed().map((one) => [one.id, one])).values()];
      return distinct
        .sort((a, b) => a.id - b.id)
        .map((one) => one.key)
        .slice(0, count);
    };
    return new Custom(run, (write) => {
      const { at } = dense() ?? {};
      if (!at) return script.list('keys', run());
      return write(listed(count, lambda(at))) + (key.compare ? '.sort(M.key.compare)' : '');
    });
  }
}

function atExtremes(samples: Samples): Samples {
  return { ...samples, special: samples.extremes! };
}

/** The answer, unless asking throws. */
export function attempt<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

/** Asked of the Key and not by identity, for the module may come from another copy of the package. */
function takesAnyKey({ key }: DictionaryModule): boolean {
  const keys = DEFAULT_KEYS.special;
  return !!attempt(() =>
    keys.every((a) => keys.every((b) => key.equals(a, b) === termKey.equals(a, b))),
  );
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
