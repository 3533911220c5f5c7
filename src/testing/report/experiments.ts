// The evidence for a cause is an experiment: the scenario is played again with one thing changed,
// and that thing is the cause if the failure goes.
import type { Samples } from '../generate/samples.js';
import type { Scenario } from '../generate/scenario.js';
import { times } from '../play/expression.js';
import type { Outcome, Player, Replay } from '../play/player.js';
import { hasIdentity } from '../play/source.js';
import { settingOf, type Setting, type Target } from '../target.js';

/** A failure is played again up to so many times, within so much `History.work`. */
const REPLAYS = { most: 50, work: 20_000 };
/** One that comes and goes has gone if it stays away where it was due so many times. */
const DUE = 15;

export class Experiments {
  readonly target: Target;
  readonly setting: Setting;
  /** How often the scenario was played again with nothing changed, and how often it failed. */
  readonly replays: number;
  readonly failures: number;

  constructor(
    readonly player: Player,
    readonly outcome: Outcome,
  ) {
    this.target = player.target;
    this.setting = player.settingOf(outcome.scenario);
    // A law that fails by an amount is slow, and the amount varies in any case.
    const affordable = player.law.isFinal ? 0 : Math.ceil(REPLAYS.work / (outcome.work + 1));
    this.replays = Math.min(affordable, REPLAYS.most);
    const outcomes = times(this.replays, () => player.play(outcome.scenario));
    this.failures = outcomes.filter(({ violation }) => violation).length;
  }

  get comesAndGoes(): boolean {
    return this.failures < this.replays;
  }

  passes(change: Replay, scenario: Scenario = this.outcome.scenario): boolean {
    const player = this.player.with(change);
    // Where replays are cheap, a few guard against a failure that only seemed steady.
    const steady = this.replays === REPLAYS.most ? 3 : 1;
    const tries = this.comesAndGoes ? (DUE * this.replays) / this.failures : steady;
    for (let i = 0; i < tries; i++) if (player.play(scenario).violation) return false;
    return true;
  }

  /** For a change that alters the shapes of states, and so may hide one scenario's fault by luck. */
  mendsLaw(change: Replay): boolean {
    return this.passes(change) && !this.player.with(change).firstFailure();
  }

  passesWith(change: Partial<Setting>): boolean {
    return this.passes({ setting: { ...this.setting, ...change } });
  }

  passesWithKeys(keys: Samples, change?: Partial<Setting>): boolean {
    const { variant, values, fillers, span } = { ...this.setting, ...change };
    return this.passesWith(settingOf(variant, { keys, values }, fillers, span));
  }

  /** Whether this is one of the objects that the scenario may store as a value. */
  isStored(value: unknown): boolean {
    const { special, families } = this.setting.values;
    const fillers = times(families[0].period ?? 0, families[0].at);
    return hasIdentity(value) && [...special, ...fillers].includes(value);
  }

  /** Whether it still fails with one key in place of all, so that no order or shape is the cause. */
  failsWithOnly(key: unknown, values = this.setting.values): boolean {
    const { keys } = this.setting;
    const one = { ...keys, special: keys.special.map(() => key) };
    return !this.passesWithKeys(one, { values, fillers: { at: () => key } });
  }
}
