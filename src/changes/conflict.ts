import { shareWithOtherCopies } from '../keys/errors.js';
import { showPath } from '../paths/step.js';
import type { Path } from '../paths/types.js';

/** A place that both sides changed, to different results. A side that lacks the place is left out. */
export interface Conflict {
  path: Path;
  base?: unknown;
  mine?: unknown;
  theirs?: unknown;
}

const MOST_SHOWN = 3;

/** Thrown by `mergeVersions` where there are conflicts and no `resolve`. */
export class ConflictError extends Error {
  // A field, and not a call beside the class, so that a bundler can drop the two together.
  private static shared = /* @__PURE__ */ shareWithOtherCopies(ConflictError, 'ConflictError');
  override name = 'ConflictError';
  declare readonly conflicts: Conflict[];

  constructor(conflicts: Conflict[]) {
    const paths = conflicts.slice(0, MOST_SHOWN).map(({ path }) => showPath(path));
    const more = conflicts.length > MOST_SHOWN ? ` and ${conflicts.length - MOST_SHOWN} more` : '';
    super(`Both sides changed ${paths.join(', ')}${more}: give mergeVersions a resolve`);
    this.conflicts = conflicts;
  }
}
