import { show } from '../keys/show.js';

export const MAX_DEPTH = 256;

/** The part of one container that is being read or written. */
export interface Step {
  role: 'property' | 'key' | 'value' | 'codec' | 'none';
  /** A property's name or index, the index of a key or member, the key of a value, or a codec's name. */
  at: unknown;
}

function showStep({ role, at }: Step): string {
  if (role === 'none') return '';
  if (role === 'codec') return ` (as ${at})`;
  if (role === 'key') return `.keys()[${at}]`;
  if (role === 'value') return `.get(${show(at)})`;
  return typeof at === 'string' && /^[a-z_$][\w$]{0,99}$/i.test(at) ? `.${at}` : `[${show(at)}]`;
}

/** How many steps of a long path are shown at each end. */
const SHOWN = 12;

/** Where a walk is in a value. It limits the nesting, and gives an error its path. */
export class Place {
  private readonly steps: Step[] = [];
  private deepest = 0;

  enter(): Step {
    this.reach(1);
    const step: Step = { role: 'none', at: undefined };
    this.steps.push(step);
    return step;
  }

  leave(): void {
    this.steps.pop();
  }

  /** Counts a part here that is `height` containers deep. */
  reach(height: number): void {
    const depth = this.steps.length + height;
    if (depth > MAX_DEPTH) throw new TypeError(`it is nested over ${MAX_DEPTH} deep`);
    this.deepest = Math.max(this.deepest, depth);
  }

  /** Call this before a part is walked. Its height is needed where the part is met again. */
  startMeasuring(): number {
    const outer = this.deepest;
    this.deepest = this.steps.length;
    return outer;
  }

  /** And this after, with what `startMeasuring` gave. */
  heightSince(outer: number): number {
    const height = this.deepest - this.steps.length;
    this.deepest = Math.max(outer, this.deepest);
    return height;
  }

  /** Runs a whole walk. Whatever it throws, a Key's error too, is told with the place. */
  explain<T>(verb: string, walk: () => T): T {
    try {
      return walk();
    } catch (cause) {
      const steps = this.steps.map(showStep);
      if (steps.length > 2 * SHOWN) steps.splice(SHOWN, steps.length - 2 * SHOWN, ' … ');
      const reason = cause instanceof Error ? cause.message : show(cause);
      throw new TypeError(`Cannot ${verb} value${steps.join('')}: ${reason}`, { cause });
    }
  }
}
