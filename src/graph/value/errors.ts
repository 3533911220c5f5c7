import { KeyNotFoundError } from '../../index.js';
import { show } from '../../keys/show.js';

export function checkFields(role: string, value: unknown, names: string[]): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new TypeError(`${role} must be an object with ${names.join(', ')}; got ${show(value)}`);
  }
  const unknown = Object.keys(value).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`${role} cannot have ${show(unknown)}: the fields are ${names.join(', ')}`);
  }
}

export function noSuchVertex(vertex: unknown): KeyNotFoundError {
  const message = `Vertex ${show(vertex)} not found: use addVertex or hasVertex first`;
  return new KeyNotFoundError(vertex, message);
}

const SHOWN_VERTICES = 12;

/** Registered, so that two loaded copies of the package know each other's errors. */
const CYCLE_ERROR = /* @__PURE__ */ Symbol.for('ec-dictionary.CycleError');

/** Thrown when an edge would close a cycle in an acyclic graph. */
export class CycleError extends Error {
  override name = 'CycleError';

  /** @param cycle The vertices along the cycle, with the first repeated at the end. */
  constructor(
    readonly cycle: readonly unknown[],
    subject = 'The edge',
  ) {
    const names = cycle.slice(0, SHOWN_VERTICES).map((vertex) => show(vertex));
    if (cycle.length > SHOWN_VERTICES) names.push(`… (${cycle.length - 1} vertices)`);
    super(`${subject} closes a cycle in an acyclic graph: ${names.join(' -> ')}`);
  }

  get [CYCLE_ERROR](): true {
    return true;
  }

  /** True of the errors of every loaded copy of this package. A subclass takes only its own. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== CycleError) return super[Symbol.hasInstance](value);
    return Object(value) === value && Object.getPrototypeOf(value)?.[CYCLE_ERROR] === true;
  }
}
