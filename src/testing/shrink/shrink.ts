// From a failing scenario to the shortest code that fails.
import type { Outcome, Player } from '../play/player.js';
import { simplerScenarios } from './simpler-scenarios.js';

/** Takes the first simpler scenario that fails too, until none does or `budget` work is done. */
export function shrink(
  player: Player,
  failed: Outcome,
  budget: number,
  onSimpler: (outcome: Outcome) => void,
): Outcome {
  let simplest = failed;
  let candidates = simplerScenarios(failed.scenario, player.actions);
  while (budget > 0) {
    const { done, value: scenario } = candidates.next();
    if (done) break;
    const outcome = player.play(scenario);
    budget -= outcome.work + 1;
    if (!outcome.violation) continue;
    simplest = outcome;
    onSimpler(simplest);
    candidates = simplerScenarios(scenario, player.actions);
  }
  return simplest;
}

const MAX_REPLAYS = 100;

/** The outcome with those earlier reads in its code that the fault needs, and no others. */
export function withNeededReads(player: Player, failed: Outcome): Outcome {
  const last = failed.script.observations - 1;
  const replay = (reads: number[]): Outcome =>
    player.with({ only: new Set([...reads, last]) }).play(failed.scenario);
  let outcome = replay([]);
  if (outcome.violation) return outcome;

  let kept = Array.from({ length: Math.max(0, last) }, (_, i) => i);
  outcome = replay(kept);
  if (!outcome.violation) return failed;
  for (let chunk = kept.length, tries = 0; chunk > 1 && tries < MAX_REPLAYS;) {
    chunk = Math.ceil(chunk / 2);
    for (let end = kept.length; end > 0 && tries++ < MAX_REPLAYS; end -= chunk) {
      const fewer = kept.toSpliced(Math.max(0, end - chunk), Math.min(chunk, end));
      const attempt = replay(fewer);
      if (attempt.violation) [kept, outcome] = [fewer, attempt];
    }
  }
  return outcome;
}
