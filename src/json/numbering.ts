/** Numbers objects as they come. Most come once, so a Set serves until a number is asked for. */
export class Numbering {
  private readonly objects = new Set<object>();
  /** It goes on over later additions, since it is never taken past the end. */
  private readonly unnumbered = this.objects.values();
  private readonly numbers = new Map<object | undefined, number>();

  /** The object's number if it has come before. */
  add(object: object): number | undefined {
    const { objects, numbers } = this;
    const { size } = objects;
    if (objects.add(object).size > size) return undefined;
    while (!numbers.has(object)) numbers.set(this.unnumbered.next().value, numbers.size);
    return numbers.get(object);
  }
}
