// The plain objects that are compared one after another nearly always have the same property names
// in the same order. So the last names seen are kept with their sorted form, and checking an object
// against them makes no array and sorts nothing.
let lastNames: string[] = [];
let lastSorted: string[] = [];

/** An object's own enumerable string-keyed names, ascending. Do not change the result. */
export function sortedNames(record: object): readonly string[] {
  if (!hasNames(record, lastNames)) {
    lastNames = Object.keys(record);
    lastSorted = [...lastNames].sort();
  }
  return lastSorted;
}

function hasNames(record: object, names: string[]): boolean {
  let count = 0;
  for (const name in record) {
    // V8 drops this call inside a for...in, but not `Object.hasOwn`.
    if (!Object.prototype.hasOwnProperty.call(record, name)) continue;
    if (count === names.length || name !== names[count++]) return false;
  }
  return count === names.length;
}
