// The process of `ec-dictionary check`.
import { beat, serve, tell } from '../child/serve.js';
import { loadSuite } from '../load-suite.js';
import { loadExports } from '../load.js';
import type { Failed, Findings, Script, Verdict } from '../suite.js';

export interface Job {
  file: string;
  seed: number;
  runs?: number;
  skip?: string[];
}

export type Checker = {
  about: { modules: string[]; laws: string[] };
  orders: {
    check(module: number): Findings;
    /** Tells the code up to an operation of a law, and exits. One seed gives the same operations. */
    replay(place: { module: number; law: number; operation: number; isLead: boolean }): void;
  };
  /** `failure` is the simplest so far of the law that is under way, which began at `beats`. */
  news: { failure?: Failed; verdict?: Verdict; beats?: number; code?: string };
};

const { file, ...options } = JSON.parse(process.argv.splice(2)[0]) as Job;
let lastBeat = Infinity;

function watch(script: Script): void {
  if (beat() !== lastBeat) return;
  tell<Checker>({ code: String(script) });
  process.exit();
}

async function load(): Promise<Omit<Checker, 'news'>> {
  const { LAWS, check, isModule, spoiledEmpty, targetOf, verdictOf } = await loadSuite();
  const { all, keys, values } = await loadExports(file);
  const modules = [...new Set(all.filter(isModule))];
  if (modules.length === 0) {
    throw new Error(`${file} exports no module: add "export const Mine = defineBackend({ ... })"`);
  }
  const targets = modules.map((module) => targetOf(module, { ...options, keys, values }, watch));
  return {
    about: { modules: modules.map(({ name }) => name), laws: LAWS.map(({ name }) => name) },
    orders: {
      check(module) {
        tell<Checker>({ beats: beat() });
        return check(targets[module], {
          onFailure: (failure) => tell<Checker>({ failure }),
          onVerdict: (verdict) => tell<Checker>({ verdict, beats: beat() }),
        });
      },
      replay({ module, law, operation, isLead }) {
        // The first law counted this probe's operations among its own.
        if (law > 0) spoiledEmpty(targets[module]);
        lastBeat = beat() + operation;
        verdictOf(LAWS[law], targets[module], isLead);
      },
    },
  };
}

await serve<Checker>(load);
