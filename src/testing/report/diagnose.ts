// Names the cause of a failure, where an experiment shows it.
import { PLAIN_KEYS, type Samples } from '../generate/samples.js';
import { drained } from '../play/expectations.js';
import { ASPECTS, type Version } from '../play/history.js';
import type { Keyring } from '../play/keyring.js';
import type { Pair } from '../play/model.js';
import { ownKey } from '../play/player.js';
import { literal } from '../play/source.js';
import { from } from '../play/steps/bulk.js';
import { editInput } from '../play/steps/careless-caller.js';
import { attempt, settingOf } from '../target.js';
import { asynchronousCallback, faultyCallbacks } from './callbacks.js';
import type { Experiments } from './experiments.js';
import { keeps, neverAsksKey } from './probes.js';
import type { Diagnosis } from './report.js';

/** Each goes on from the module's name. */
export const CAUSES = {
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

/** A version, with the pairs that it had when it was made. */
type Sighting = [Version, Pair[] | undefined];

function pairsOf(version: Version): Pair[] | undefined {
  return attempt(() => [
    ['size', version.run().size],
    ...drained(version, version.model.size).run(),
  ]);
}

function sightings({ player, outcome }: Experiments): Sighting[] {
  const seen: Sighting[] = [];
  player
    .with({ onVersion: (version) => seen.push([version, pairsOf(version)]) })
    .play(outcome.scenario);
  return seen;
}

/** A new copy at each read is no change, but one stored object in place of its twin is. */
function changesVersion(tried: Experiments): boolean {
  const differ = (a: Pair[] | undefined, b: Pair[]): boolean =>
    a?.length !== b.length ||
    a.some(
      (pair, i) =>
        literal(pair) !== literal(b[i]) || (pair[1] !== b[i][1] && tried.isStored(pair[1])),
    );
  const look = (pairs?: Pair[]): string => String(pairs?.map(literal).sort());
  return sightings(tried).some(([version, before]) => {
    const [now, ...again] = [1, 2, 3, 4].map(() => pairsOf(version));
    // An order that differs at every walk says nothing of the state.
    const isRestless = now && again.some((pairs) => differ(pairs, now));
    return before && (isRestless ? look(now) !== look(before) : differ(now, before));
  });
}

function keepsPairs(tried: Experiments): boolean {
  const { scenario } = tried.outcome;
  const steps = scenario.steps.map((step) =>
    step.action === editInput ? { ...step, action: from } : step,
  );
  return scenario.steps.at(-1)?.action === editInput && tried.passes({}, { ...scenario, steps });
}

function copiesValues(tried: Experiments): boolean {
  const { twins } = tried.outcome.violation!;
  return !!twins && tried.isStored(twins.expected) && !tried.isStored(twins.actual);
}

/** The samples, with others in place of the suspects. */
function replaced(samples: Samples, suspects: unknown[], standIns: unknown[]): Samples {
  const special = samples.special.map((item) => {
    const index = suspects.findIndex((suspect) => Object.is(suspect, item));
    return index < 0 ? item : standIns[index];
  });
  return { ...samples, special };
}

/** Whether these values alone make it fail, under one key as under many. */
function failsOnValues(tried: Experiments, ...suspects: unknown[]): boolean {
  // Numbers that occur nowhere else.
  const values = replaced(tried.setting.values, suspects, [0.25, 1.25]);
  const [key] = tried.setting.keys.special;
  return (
    tried.passesWith({ values }) && tried.failsWithOnly(key) && !tried.failsWithOnly(key, values)
  );
}

/** Whether some version yields fewer entries with `undefined` on this side than it should. */
function dropsUndefined(tried: Experiments, side: 'key' | 'value'): boolean {
  return sightings(tried).some(([{ model }, pairs]) => {
    const found = pairs?.filter((pair) => pair[side === 'key' ? 0 : 1] === undefined);
    return (
      found && found.length < model.entries.filter((entry) => entry[side] === undefined).length
    );
  });
}

/**
 * A fault that needs several keys may hang on how values compare. So then an entry must be seen to
 * go, and stay with values of every rank in its place.
 */
function losesUndefinedValue(tried: Experiments): boolean {
  const passesWith = (standIn: unknown): boolean =>
    tried.passesWith({ values: replaced(tried.setting.values, [undefined], [standIn]) });
  return (
    failsOnValues(tried, undefined) ||
    (dropsUndefined(tried, 'value') && [null, -0.25, 1e9, 'zz', {}].every(passesWith))
  );
}

/**
 * Another key has another hash and place, which alone may hide a fault. So several are tried,
 * and the key must fail alone too, or be seen to go.
 */
function losesUndefinedKey(tried: Experiments): boolean {
  const passesWith = (standIn: unknown): boolean =>
    tried.passesWithKeys(replaced(tried.setting.keys, [undefined], [standIn]));
  return (
    [-0.5, 0.5, 1e9, 'A', 'zz'].every(passesWith) &&
    (tried.failsWithOnly(undefined) || dropsUndefined(tried, 'key'))
  );
}

/** It can store NaN and -0, and yet they are what it fails on, and not for being falsy. */
function comparesStrictly(tried: Experiments): boolean {
  const suspects = [NaN, -0];
  return (
    failsOnValues(tried, ...suspects) &&
    tried.passesWith({ values: replaced(tried.setting.values, suspects, [0, 0]) }) &&
    suspects.every((value) => keeps(tried.target, value))
  );
}

/** A wrongly spelt key that is only passed to a callback has not been stored. */
function replacesSpelling(tried: Experiments): boolean {
  const { keyring } = tried.setting;
  const lenient = Object.assign(Object.create(keyring) as Keyring, { same: keyring.by.equals });
  const isMisspelt = ([{ model }, pairs]: Sighting): boolean =>
    !!pairs && model.entries.some((entry) => !pairs.some(([key]) => keyring.same(key, entry.key)));
  return tried.passesWith({ keyring: lenient }) && sightings(tried).some(isMisspelt);
}

function ignoresKey(tried: Experiments): boolean {
  const { target, setting } = tried;
  const { home } = target;
  if (target.ownKeyOnly || target.colliding.includes(setting.variant)) return false;
  if (neverAsksKey(target)) {
    return PLAIN_KEYS.some((keys) =>
      tried.passesWithKeys(keys, { variant: home, fillers: keys.families[0] }),
    );
  }
  // Given another Key, it does just what it should do under its own.
  const { keyring } = settingOf(home, setting, setting.fillers, setting.span);
  return tried.passesWith({ keyring }) && tried.mendsLaw({ variants: ownKey });
}

/** Some of the awkward keys collide under any Key, so the law is tried on plain ones. */
function failsOnCollisions(tried: Experiments): boolean {
  const { target, setting } = tried;
  const samples = {
    keys: target.ownKeyOnly ? setting.keys : PLAIN_KEYS[0],
    values: setting.values,
  };
  return (
    target.colliding.includes(setting.variant) &&
    tried.passes({ variants: ownKey }) &&
    tried.mendsLaw({ variants: ownKey, samples: () => samples })
  );
}

/** The new state holds what the old one did. */
function copies(tried: Experiments): boolean {
  return tried.passes({ aspects: ASPECTS.filter((aspect) => aspect !== 'identity') });
}

/** Recursion that never ends overflows the stack with a few entries too. */
function recursesDeeply(tried: Experiments): boolean {
  const { scenario, violation } = tried.outcome;
  const steps = scenario.steps.map((step) => ({ ...step, count: 100 }));
  return /call stack|recursion/.test(violation!.actual) && tried.passes({}, { ...scenario, steps });
}

function causeOf(tried: Experiments): keyof typeof CAUSES | undefined {
  const { player, outcome } = tried;
  const code = String(outcome.script);
  const lastLine = code.slice(code.lastIndexOf('\n') + 1);
  if (player.law.isFinal) {
    if (recursesDeeply(tried)) return 'depth';
    return lastLine.includes('cellsOf') ? 'memory' : undefined;
  }
  if (keepsPairs(tried)) return 'keepsPairs';
  if (changesVersion(tried)) return 'inPlace';
  if (copiesValues(tried)) return 'copiesValues';
  if (lastLine.includes('ec-dictionary.invariant')) return 'invariant';
  const hasUndefined = code.includes('undefined');
  if (hasUndefined && losesUndefinedValue(tried)) return 'undefinedValue';
  if (/NaN|-0/.test(code) && comparesStrictly(tried)) return 'strictEquals';
  if (replacesSpelling(tried)) return 'spelling';
  if (ignoresKey(tried)) return 'ignoresKey';
  if (hasUndefined && losesUndefinedKey(tried)) return 'undefinedKey';
  if (failsOnCollisions(tried)) return 'collisions';
  return /^console\.log\(d\d+ === /.test(lastLine) && copies(tried) ? 'copies' : undefined;
}

export function diagnose(tried: Experiments): Diagnosis {
  const { failures, replays } = tried;
  const chance = tried.comesAndGoes ? { failures, replays } : undefined;
  // An experiment shows nothing about a failure that hardly ever comes back.
  if (chance && failures < 2) return { chance };
  const late = asynchronousCallback(tried);
  if (late) return { late };
  const cause = causeOf(tried);
  const callbacks = faultyCallbacks(tried);
  return {
    diagnosis: cause && CAUSES[cause],
    callbacks: callbacks.length > 0 ? callbacks : undefined,
    chance,
  };
}
