import { COARSER, REORDERED, type KeyVariant } from '../generate/key-variants.js';
import { seededDraw } from '../generate/random.js';
import { choose, randomScenario, type Scenario } from '../generate/scenario.js';
import type { LawDefinition } from '../laws.js';
import { SPAN, type Setting, type Target } from '../target.js';
import { Violation } from './expectations.js';
import { ASPECTS, History, Turn, type Action, type Manner } from './history.js';
import { Script } from './script.js';

export interface Outcome {
  scenario: Scenario;
  script: Script;
  work: number;
  violation?: Violation;
}

/** What to do differently when a law is played again. */
export interface Replay extends Manner, Pick<LawDefinition, 'aspects' | 'variants' | 'samples'> {
  /** The observations to make. */
  only?: ReadonlySet<number>;
  setting?: Setting;
}

/** Plays the scenarios of one law. */
export class Player {
  readonly actions: Action[];
  private readonly variants: KeyVariant[];
  private readonly samples: Pick<Setting, 'keys' | 'values'>;

  constructor(
    readonly law: LawDefinition & Replay,
    readonly target: Target,
  ) {
    const { module } = target;
    const { actions = [], sortedActions = [], variants = law.aspects ? ownKey : mixOf } = law;
    const isSorted = module.order === 'sorted';
    this.actions = isSorted ? [...actions, ...sortedActions] : actions;
    this.variants = variants(target).filter(
      ({ key }) => !isSorted || key.compare || key === module.key,
    );
    this.samples = law.samples?.(target) ?? target;
  }

  with(replay: Replay): Player {
    return new Player({ ...this.law, variants: () => this.variants, ...replay }, this.target);
  }

  firstFailure(): Outcome | undefined {
    const { law, target, actions } = this;
    // A seed of its own for each law, so that they do not all walk the same histories.
    const draw = seededDraw(`${target.seed} ${law.name}`);
    const runs = law.count?.(target) ?? Math.ceil(target.runs * (law.share ?? 1));
    const { length } = this.samples.keys.special;
    for (let run = 0; run < runs; run++) {
      const planned = law.plan?.(draw, run, target);
      const outcome = this.play(planned ?? randomScenario(draw, actions, length, law.largest));
      if (outcome.violation) return outcome;
    }
    return undefined;
  }

  settingOf({ variant, family }: Scenario): Setting {
    const { span = SPAN.hundreds } = this.law;
    return this.target.setting(choose(this.variants, variant), family, span, this.samples);
  }

  play(scenario: Scenario): Outcome {
    const { law, target } = this;
    const { only, setting = this.settingOf(scenario), aspects = ASPECTS } = law;
    const script = new Script(target.watcher, only);
    let history: History | undefined;
    try {
      history = new History(target, setting, aspects, script, law);
      for (const step of scenario.steps) step.action(history, new Turn(history, step));
      history.finish();
      return { scenario, script, work: history.work };
    } catch (error) {
      return { scenario, script, work: history?.work ?? 0, violation: Violation.of(error) };
    }
  }
}

export const ownKey = ({ home }: Target): KeyVariant[] => [home];

/** The module's own Key half of the time, and one of each other kind. */
function mixOf({ home, colliding, ownKeyOnly }: Target): KeyVariant[] {
  const others = colliding.slice(1, 3);
  if (!ownKeyOnly) others.push(COARSER[0], REORDERED[0], COARSER[2]);
  return others.length ? others.flatMap((other) => [home, other]) : [home];
}
