// Whether a selector reads its state cannot be seen from outside. So it is tried on a stand-in,
// which stops it at the first touch.

/** What `select` gives, unless it reads the state. */
export function withoutState(select: (state: unknown) => unknown): { value: unknown } | undefined {
  let isTouched = false;
  function stop(): never {
    isTouched = true;
    throw new TypeError('A selector in each may read the state, but must not keep it for later');
  }
  const everyTrap = new Proxy({}, { get: stop });
  try {
    const value = select(new Proxy({}, everyTrap));
    return isTouched ? undefined : { value };
  } catch (error) {
    if (isTouched) return undefined;
    throw error;
  }
}

/** Counts as reading the state, and does nothing else. */
export function touch(state: unknown): void {
  Object.isExtensible(state);
}
