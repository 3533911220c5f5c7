import type { LawDefinition } from './laws.js';
import { Player, type Outcome } from './play/player.js';
import { CAUSES, diagnose } from './report/diagnose.js';
import { Experiments } from './report/experiments.js';
import { framesOf, withLongStacks } from './report/frames.js';
import { spoiledEmpty } from './report/probes.js';
import type { Finding } from './report/report.js';
import { shrink, withNeededReads } from './shrink/shrink.js';
import type { Target } from './target.js';

/** How much `History.work` shrinking may do: a few seconds on a slow backend, or a moment. */
export const SHRINK_BUDGET = { thorough: 1_500_000, quick: 100_000 };

/**
 * Runs one law's scenarios, and returns the simplest failure if there is any. `onFinding` hears of
 * each on the way there, for the backend may yet hang.
 */
export function findFailure(
  law: LawDefinition,
  target: Target,
  budget: number,
  onFinding?: (finding: Finding) => void,
): Finding | undefined {
  const spoiled = spoiledEmpty(target);
  let player = new Player(law, target);
  let outcome = player.firstFailure();
  if (!outcome) return undefined;
  // Every later history started from an empty dictionary that is not, so its code would show nothing.
  if (spoiled) return { ...findingOf(spoiled, target), diagnosis: CAUSES.inPlace };
  const tell = (found: Outcome): void => onFinding?.(findingOf(found, target));
  tell(outcome);
  if (law.isFinal)
    return { ...findingOf(outcome, target), ...diagnose(new Experiments(player, outcome)) };

  // A backend may carry something over from one scenario to the next, such as a cache, and then
  // the code of one scenario does not repeat the failure. One found with new modules does.
  if (target.colliding.length > 0) {
    const isolated = player.with({ newModule: true });
    const again = isolated.play(outcome.scenario);
    const found = again.violation ? again : isolated.firstFailure();
    if (found && player.play(found.scenario).violation) [player, outcome] = [isolated, found];
  }
  const simplest = shrink(player, outcome, budget, tell);
  const written = withLongStacks(() => withNeededReads(player, simplest));
  return { ...findingOf(written, target), ...diagnose(new Experiments(player, simplest)) };
}

function findingOf({ script, violation }: Outcome, { seed }: Target): Finding {
  const { expected, actual, thrown } = violation!;
  const frames = thrown ? framesOf(thrown.error) : [];
  return { counterexample: String(script), expected, actual, seed, frames };
}
