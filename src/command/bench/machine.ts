// Telling whether other programs took the processor from a race.

/** Many of a scheduler's time slices, and three ticks of the clock by which Windows charges a process. */
const PROBE_MS = 47;
/** A probe stands for this long, so that a race of many workloads is not spent on probes. */
const FRESH_MS = 1000;
/** An idle machine gives all of a core. Beside a loop on each core, a process gets about two thirds. */
const CALM_SHARE = 0.9;

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Spins for a moment, and gives the part of it in which this process had a core. */
function shareOfACore(): number {
  const [start, used] = [performance.now(), processorMs()];
  while (performance.now() < start + PROBE_MS);
  return Math.min(1, (processorMs() - used) / (performance.now() - start));
}

export class Machine {
  private readonly shares = new Map<string, number[]>();
  private latest = { time: -Infinity, share: 1 };

  /** Call it in each round, while no backend runs. */
  probe(workload: string): void {
    const time = performance.now();
    if (time > this.latest.time + FRESH_MS) this.latest = { time, share: shareOfACore() };
    this.shares.set(workload, [...(this.shares.get(workload) ?? []), this.latest.share]);
  }

  wasBusy(workload: string): boolean {
    const shares = this.shares.get(workload)!;
    return shares.reduce((sum, share) => sum + share) / shares.length < CALM_SHARE;
  }
}
