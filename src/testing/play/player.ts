import { COARSER, REORDERED, type KeyVariant } from '../generate/key-variants.js';
import { seededDraw } from '../generate/random.js';
import { randomScenario, type Scenario } from '../generate/scenario.js';
import type { LawDefinition } from '../laws.js';
import { SPAN, type Setting, type Target } from '../target.js';
import { Violation } from './expectations.js';
import { History, type Action, type Aspect, type Manner } from './history.js';
import type { Script } from './script.js';

const ALL_ASPECTS: Aspect[] = [
  'size',
  'contents',
  'order',
  'lookups',
  'identity',
  'past',
  'invariant',
];

/** Mostly tiny, where keys meet often, and now and then past the usual node sizes. */
const SIZES = [0, 2, 2, 4, 4, 6, 10, 10, 20, 20, 40, 70, 70, 200, 200, 600];
const STEPS = 12;

export interface Outcome {
  scenario: Scenario;
  script: Script;
  work: number;
  violation?: Violation;
}

/** What to do differently when a scenario is played again. */
export interface Replay extends Pick<Manner, 'onVersion'> {
  /** The observations to make. */
  only?: ReadonlySet<number>;
  setting?: Setting;
}

/** Plays the scenarios of one law. */
export class Player {
  private readonly actions: Action[];
  private readonly variants: KeyVariant[];

  constructor(
    readonly law: LawDefinition,
    readonly target: Target,
    private readonly newModule = false,
  ) {
    const { module } = target;
    this.actions = law.actions.concat((module.order === 'sorted' && law.sortedActions) || []);
    // The laws of `set` and `remove` keep to the module's own Key: other Keys have laws of theirs.
    const variants = law.variants?.(target) ?? (law.aspects ? [target.home] : mixOf(target));
    this.variants = variants.filter(
      ({ key }) => key.compare || key === module.key || module.order !== 'sorted',
    );
  }

  *scenarios(): Generator<Scenario> {
    const { law, target, actions } = this;
    // A seed of its own for each law, so that they do not all walk the same histories.
    const draw = seededDraw(`${target.seed} ${law.name}`);
    const runs = law.count?.(target) ?? Math.ceil(target.runs * (law.share ?? 1));
    const { special } = (law.samples?.(target) ?? target).keys;
    const shape = {
      kinds: actions.length,
      openers: 2,
      special: special.length,
      steps: STEPS,
      sizes: SIZES.filter((size) => size <= (law.largest ?? size)),
    };
    for (let run = 0; run < runs; run++) {
      yield law.plan?.(draw, run, target, actions.length) ?? randomScenario(draw, shape);
    }
  }

  settingOf({ variant, family }: Scenario): Setting {
    const { law, target, variants } = this;
    const span = law.span ?? SPAN.hundreds;
    return target.setting(variants[variant % variants.length], family, span, law.samples?.(target));
  }

  play(scenario: Scenario, replay: Replay = {}): Outcome {
    const { law, target, actions, newModule } = this;
    const { only, onVersion, setting = this.settingOf(scenario) } = replay;
    const script = target.script(only);
    let history: History | undefined;
    try {
      const aspects = law.aspects ?? ALL_ASPECTS;
      history = new History(target, setting, aspects, script, { newModule, onVersion });
      for (const step of scenario.steps) actions[step.kind](history, step);
      history.finish();
      return { scenario, script, work: history.work };
    } catch (error) {
      return { scenario, script, work: history?.work ?? 0, violation: Violation.of(error) };
    }
  }
}

/** The module's own Key half of the time, and one of each other kind. */
function mixOf({ home, colliding, ownKeyOnly }: Target): KeyVariant[] {
  const others = colliding.slice(1, 3);
  if (!ownKeyOnly) others.push(COARSER[0], REORDERED[0], COARSER[2]);
  return others.length ? others.flatMap((other) => [home, other]) : [home];
}
