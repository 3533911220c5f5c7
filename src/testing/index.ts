export { checkBackend, laws, type Law } from './check.js';
export { arbitraryDictionary, dictionaryEquality } from './for-users.js';
export type { LawResult, Report } from './report.js';
export type { CheckOptions } from './world.js';
