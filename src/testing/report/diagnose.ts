// Names the cause of a failure. The evidence is an experiment: the scenario is played again with
// one thing changed, and that thing is the cause if the failure goes.
import { PLAIN_KEYS, type Samples } from '../generate/samples.js';
import { drain, type Pairs } from '../play/expectations.js';
import type { Tracked } from '../play/history.js';
import { hasIdentity, literal } from '../play/literal.js';
import type { Keyring } from '../play/model.js';
import type { Outcome, Player } from '../play/player.js';
import { editInput } from '../play/steps/careless-caller.js';
import { settingOf, type Setting } from '../target.js';
import { keeps, neverAsksKey } from './probes.js';

/** Each goes on from the module's name. */
export const DIAGNOSES = {
  inPlace:
    'changes its state in place: a version that was already returned has changed since. Copy what you change.',
  keepsPairs: 'keeps the pairs that its caller gave it, and the caller may change them. Copy them.',
  copiesValues:
    'gives a copy of a value. Values must come back as the same objects that were stored.',
  strictEquals:
    'compares values with ===, which takes 0 for -0 and NaN for a new value. Use Object.is.',
  ignoresKey:
    'ignores the Key. Tell keys apart only by the equals, hash and compare that create is given.',
  spelling: "replaces a key's spelling. When set finds an equal key, keep the stored one.",
  undefinedValue:
    'loses undefined as a value. It is stored like any other, so it cannot stand for "absent".',
  undefinedKey: 'loses undefined as a key. It is a key like any other.',
  collisions:
    'goes wrong where hashes collide, wholly or in part. Only equals or compare says that two keys are one.',
  copies: 'returns a new state from a write that changes nothing. Return the state that was given.',
  invariant: 'makes a state that its own invariant refuses.',
  depth:
    'recurses as deep as it has entries, and overflows the stack. Keep it balanced, or use a loop.',
  memory: 'keeps memory alive out of proportion to its entries.',
};

class Experiments {
  readonly setting: Setting;

  constructor(
    readonly player: Player,
    readonly outcome: Outcome,
  ) {
    this.setting = player.settingOf(outcome.scenario);
  }

  passesWith(change: Partial<Setting>): boolean {
    const setting = { ...this.setting, ...change };
    return !this.player.play(this.outcome.scenario, { setting }).violation;
  }

  passesWithKeys(
    keys: Samples,
    variant = this.setting.variant,
    fillers = this.setting.fillers,
  ): boolean {
    const { values, span } = this.setting;
    return this.passesWith(settingOf(variant, { keys, values }, fillers, span));
  }

  /** Whether it still fails with one key in place of all, so that no order or shape is the cause. */
  failsWithOnly(key: unknown, values = this.setting.values): boolean {
    const { keys, variant, span } = this.setting;
    const one = { ...keys, special: keys.special.map(() => key) };
    return !this.passesWith(settingOf(variant, { keys: one, values }, { at: () => key }, span));
  }

  /** The values, with others in place of the suspects: by default numbers that occur nowhere else. */
  valuesWithout(suspects: unknown[], standIns: unknown[] = [0.25, 1.25]): Samples {
    const { values } = this.setting;
    const special = values.special.map((value) => {
      const index = suspects.findIndex((suspect) => Object.is(suspect, value));
      return index < 0 ? value : standIns[index];
    });
    return { ...values, special };
  }

  /** Whether these values alone make it fail, under one key as under many. */
  failsOnValues(...suspects: unknown[]): boolean {
    const values = this.valuesWithout(suspects);
    const [key] = this.setting.keys.special;
    return (
      this.passesWith({ values }) && this.failsWithOnly(key) && !this.failsWithOnly(key, values)
    );
  }

  /** Whether some version yields fewer entries with `undefined` on this side than it should. */
  dropsUndefined(side: 'key' | 'value'): boolean {
    return this.versions().some(([{ entries }, pairs]) => {
      const found = pairs?.filter((pair) => pair[side === 'key' ? 0 : 1] === undefined);
      return found && found.length < entries.filter((entry) => entry[side] === undefined).length;
    });
  }

  /** Whether this is one of the objects that the scenario may store as a value. */
  isStoredObject(value: unknown): boolean {
    const { special, families } = this.setting.values;
    const fillers = Array.from({ length: families[0].period ?? 0 }, (_, i) => families[0].at(i));
    return hasIdentity(value) && [...special, ...fillers].includes(value);
  }

  /** Plays again, and gives each version with the pairs that it had when it was made. */
  versions(): [Tracked, Pairs | undefined][] {
    const versions: [Tracked, Pairs | undefined][] = [];
    this.player.play(this.outcome.scenario, {
      onVersion: (version) => void versions.push([version, pairsOf(version)]),
    });
    return versions;
  }
}

function pairsOf({ dictionary, entries, name }: Tracked): Pairs | undefined {
  try {
    return [['size', dictionary.size], ...drain(dictionary, entries.length, () => name)];
  } catch {
    return undefined;
  }
}

/** A new copy at each read is no change, but one stored object in place of its twin is. */
function hasChanged(tried: Experiments, [version, before]: [Tracked, Pairs | undefined]): boolean {
  if (!before) return false;
  const now = pairsOf(version);
  const differs = (pair: Pairs[0], i: number): boolean =>
    literal(pair) !== literal(before[i]) ||
    (pair[1] !== before[i][1] && tried.isStoredObject(pair[1]));
  return now?.length !== before.length || now.some(differs);
}

function copiesValues(tried: Experiments): boolean {
  const { twins } = tried.outcome.violation!;
  return !!twins && tried.isStoredObject(twins.expected) && !tried.isStoredObject(twins.actual);
}

/**
 * A fault that needs several keys may hang on how values compare. So then an entry must be seen to
 * go, and stay with values of every rank in its place.
 */
function losesUndefinedValue(tried: Experiments): boolean {
  const passesWith = (standIn: unknown): boolean =>
    tried.passesWith({ values: tried.valuesWithout([undefined], [standIn]) });
  return (
    tried.failsOnValues(undefined) ||
    (tried.dropsUndefined('value') && [null, -0.25, 1e9, 'zz', {}].every(passesWith))
  );
}

function ignoresKey(tried: Experiments): boolean {
  const { target } = tried.player;
  const { variant, fillers, span } = tried.setting;
  if (target.ownKeyOnly || target.colliding.includes(variant)) return false;
  if (neverAsksKey(target)) {
    return PLAIN_KEYS.some((keys) => tried.passesWithKeys(keys, target.home, keys.families[0]));
  }
  // Given another Key, it does just what it should do under its own.
  const { keyring } = settingOf(target.home, tried.setting, fillers, span);
  return variant !== target.home && tried.passesWith({ keyring });
}

/** It can store NaN and -0, and yet they are what it fails on. */
function comparesStrictly(tried: Experiments): boolean {
  const { target } = tried.player;
  return tried.failsOnValues(NaN, -0) && keeps(target, NaN) && keeps(target, -0);
}

function replacesSpelling(tried: Experiments): boolean {
  const { keyring } = tried.setting;
  const lenient = Object.assign(Object.create(keyring) as Keyring, { same: keyring.by.equals });
  return tried.passesWith({ keyring: lenient });
}

/**
 * Another key has another hash and place, which alone may hide a fault. So several are tried,
 * and the key must fail alone too, or be seen to go.
 */
function losesUndefinedKey(tried: Experiments): boolean {
  const { keys } = tried.setting;
  return (
    keys.special.includes(undefined) &&
    (tried.failsWithOnly(undefined) || tried.dropsUndefined('key')) &&
    [-0.5, 0.5, 1e9, 'A', 'zz'].every((standIn) => {
      const special = keys.special.map((key) => (key === undefined ? standIn : key));
      return tried.passesWithKeys({ ...keys, special });
    })
  );
}

/** One of {@link DIAGNOSES}, where the evidence allows. */
export function diagnose(player: Player, outcome: Outcome): string | undefined {
  const { law, target } = player;
  const { script, violation, scenario } = outcome;
  const code = String(script);
  const lastLine = code.slice(code.lastIndexOf('\n') + 1);
  if (law.isFinal) {
    if (/call stack|recursion/.test(violation!.actual)) return DIAGNOSES.depth;
    return lastLine.includes('cellsOf') ? DIAGNOSES.memory : undefined;
  }

  const tried = new Experiments(player, outcome);
  // An experiment shows nothing about a failure that comes and goes.
  if (tried.passesWith({})) return undefined;
  if (tried.versions().some((version) => hasChanged(tried, version))) {
    const callerEdits = law.actions[scenario.steps.at(-1)?.kind ?? 0] === editInput;
    return callerEdits ? DIAGNOSES.keepsPairs : DIAGNOSES.inPlace;
  }
  if (copiesValues(tried)) return DIAGNOSES.copiesValues;
  if (lastLine.includes('ec-dictionary.invariant')) return DIAGNOSES.invariant;
  const hasUndefined = code.includes('undefined');
  if (hasUndefined && losesUndefinedValue(tried)) return DIAGNOSES.undefinedValue;
  if (/NaN|-0/.test(code) && comparesStrictly(tried)) return DIAGNOSES.strictEquals;
  if (replacesSpelling(tried)) return DIAGNOSES.spelling;
  if (ignoresKey(tried)) return DIAGNOSES.ignoresKey;
  if (hasUndefined && losesUndefinedKey(tried)) return DIAGNOSES.undefinedKey;
  const { variant, keys } = tried.setting;
  if (target.colliding.includes(variant) && tried.passesWithKeys(keys, target.home))
    return DIAGNOSES.collisions;
  return /^console\.log\(d\d+ === /.test(lastLine) ? DIAGNOSES.copies : undefined;
}
