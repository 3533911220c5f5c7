import { InvalidKeyError } from './errors.js';
import { show } from './show.js';

/** Far above any real key, far below the call stack's limit. */
export const MAX_DEPTH = 256;

/** A part is remembered if it took this many steps. A smaller one is cheaper to visit again. */
export const COSTLY = 64;

const KEY_ADVICE = 'use keyBy, identityKey or sameValue';

export function tooDeep(term: unknown): InvalidKeyError {
  return new InvalidKeyError(`${show(term)} is cyclic or nested over 256 deep: ${KEY_ADVICE}`);
}

/** The error, with other advice if it is that of `tooDeep`: for a caller that takes no Key. */
export function withAdvice<E>(error: E, advice: string): E {
  if (error instanceof InvalidKeyError) error.message = error.message.replace(KEY_ADVICE, advice);
  return error;
}

/** A container that is being hashed, or two that are being compared. */
interface Visit {
  part: object;
  other: object | undefined;
  stepsBefore: number;
}

/**
 * Where one hash or comparison is inside a nested term. It refuses what is cyclic or too deep, and
 * says which parts to remember, so that a part that is shared many times is walked once. It lasts
 * for one call, since the caller may change the term afterwards. A flat term needs none.
 */
export class Trail {
  /** How many containers are open. A trail starts inside the outermost one. */
  depth = 1;
  /** Elements and properties passed so far. A part that is remembered counts as none. */
  steps = 0;
  private readonly open: Visit[] = [];

  enter(part: object, other?: object): void {
    // A walk that goes round a cycle comes to be where it was at half its depth, as Floyd saw.
    const halfway = this.open[this.open.length >> 1] as Visit | undefined;
    const isCyclic = halfway?.part === part && halfway.other === other;
    if (isCyclic || this.depth === MAX_DEPTH) throw tooDeep(part);
    this.open.push({ part, other, stepsBefore: this.steps });
    this.depth++;
  }

  /** Says whether to remember the part that is left. */
  leave(): boolean {
    const { stepsBefore } = this.open.pop()!;
    this.depth--;
    if (this.steps - stepsBefore < COSTLY) return false;
    this.steps = stepsBefore;
    return true;
  }
}
