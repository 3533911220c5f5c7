// What Vitest and Jest need to know about dictionaries and sets.
export { dictionaryEquality } from './equality.js';
export { dictionarySerializer } from './serializer.js';
