import fc from 'fast-check';
import { termKey } from '../index.js';
import { History, type Action, type Aspect } from './history.js';
import type { LawDefinition } from './laws.js';
import { Scenarios, randomScenario, type Draw, type Scenario } from './scenario.js';
import { Script, Violation } from './script.js';
import { COARSER, COLLIDING, REORDERED, type Variant } from './variants.js';
import { SPAN, type World } from './world.js';

/** A shrunk history that breaks a law. */
export interface Failure {
  /** JavaScript that repeats it, given the module in scope under its name. */
  counterexample: string;
  /** What the last line should have printed or done, and what it did. */
  expected: string;
  actual: string;
  /** Pass this as `seed` to repeat the check. */
  seed: number;
}

const ALL_ASPECTS: Aspect[] = ['size', 'contents', 'order', 'lookups', 'identity', 'past'];

/** Mostly tiny, where keys meet often, and now and then past the usual node sizes. */
const SIZES = [0, 2, 2, 4, 4, 6, 10, 10, 20, 20, 40, 70, 70, 200, 200, 600];
const STEPS = 12;

/** How much `History.work` shrinking may do: a few seconds on a slow backend. */
const SHRINK_BUDGET = 4_000_000;
const MAX_REPLAYS = 100;

/** Runs one law's scenarios, and returns the simplest failure if there is any. */
export function runLaw(law: LawDefinition, world: World): Failure | undefined {
  const unshrunk = search(new Runner(law, world, false), 0);
  if (!unshrunk) return undefined;
  // A backend may carry something over from one scenario to the next, such as a cache, and then
  // the code of one scenario does not repeat the failure. One found with new modules does.
  const isolated = world.ownKeyOnly
    ? undefined
    : search(new Runner(law, world, true), SHRINK_BUDGET);
  const outcome = isolated ?? search(new Runner(law, world, false), SHRINK_BUDGET) ?? unshrunk;
  return new Runner(law, world, !!isolated).explain(outcome);
}

function search(runner: Runner, budget: number): Outcome | undefined {
  const { law, world } = runner;
  let simplest: Outcome | undefined;
  const scenarios = new Scenarios(
    (draw, run) => runner.generate(draw, run),
    () => budget > 0,
  );
  const property = fc.property(scenarios, (scenario) => {
    const outcome = runner.play(scenario);
    if (simplest) budget -= outcome.work;
    if (outcome.violation) simplest = outcome;
    return !outcome.violation;
  });
  const details = fc.check(property, {
    // A seed of its own for each law, so that they do not all walk the same histories.
    seed: termKey.hash([law.name, world.seed]),
    numRuns: Math.ceil(world.runs * (law.share ?? 1)),
    examples: [],
    endOnFailure: false,
  });
  if (details.failed && !simplest)
    throw details.errorInstance ?? new Error('fast-check was interrupted');
  return simplest;
}

interface Outcome {
  scenario: Scenario;
  script: Script;
  work: number;
  violation?: Violation;
}

class Runner {
  private readonly actions: Action[];
  private readonly variants: Variant[];

  constructor(
    readonly law: LawDefinition,
    readonly world: World,
    private readonly newModules: boolean,
  ) {
    const { home, module, ownKeyOnly } = world;
    this.actions = law.actions.concat((module.order === 'sorted' && law.sortedActions) || []);
    // The laws of `set` and `remove` keep to the module's own Key: other Keys have laws of theirs.
    const others =
      ownKeyOnly || law.aspects
        ? []
        : [COARSER[0], home, REORDERED[0], home, COLLIDING[1], home, COARSER[2]];
    this.variants = (law.variants ?? [home, ...others]).filter(
      ({ key }) => key.compare || key === module.key || module.order !== 'sorted',
    );
  }

  generate(draw: Draw, run: number): Scenario {
    const { law, world, actions } = this;
    if (law.plan) return law.plan(draw, run, world, actions.length);
    return randomScenario(draw, {
      kinds: actions.length,
      openers: 2,
      special: world.keys.special.length,
      steps: STEPS,
      sizes: SIZES,
    });
  }

  play(scenario: Scenario, only?: ReadonlySet<number>): Outcome {
    const { law, world, actions, variants } = this;
    const setting = world.setting(
      variants[scenario.variant % variants.length],
      scenario.family,
      law.span ?? SPAN.hundreds,
    );
    const script = new Script(only);
    let history: History | undefined;
    try {
      history = new History(world, setting, law.aspects ?? ALL_ASPECTS, script, this.newModules);
      for (const step of scenario.steps) actions[step.kind](history, step);
      history.finish();
      return { scenario, script, work: history.work };
    } catch (error) {
      // Anything else was thrown while the suite handled what the backend returned.
      const violation =
        error instanceof Violation ? error : new Violation('no error', `throws ${String(error)}`);
      return { scenario, script, work: history?.work ?? 0, violation };
    }
  }

  /** Writes a failure out. Earlier reads stay in the code only if the fault needs them. */
  explain(outcome: Outcome): Failure {
    const { scenario } = outcome;
    const count = outcome.script.observations;
    const fails = (only: number[]): boolean => {
      const attempt = this.play(scenario, new Set([...only, count - 1]));
      if (attempt.violation) outcome = attempt;
      return !!attempt.violation;
    };
    let kept = Array.from({ length: Math.max(0, count - 1) }, (_, i) => i);
    for (let chunk = kept.length, tries = 0; chunk > 0 && tries < MAX_REPLAYS; chunk >>= 1) {
      for (let end = kept.length; end > 0 && tries++ < MAX_REPLAYS; end -= chunk) {
        const fewer = kept.toSpliced(Math.max(0, end - chunk), Math.min(chunk, end));
        if (fails(fewer)) kept = fewer;
      }
    }
    const { expected, actual } = outcome.violation!;
    return { counterexample: String(outcome.script), expected, actual, seed: this.world.seed };
  }
}
