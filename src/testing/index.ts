export { checkBackend, laws, type Law } from './check.js';
export { arbitraryDictionary } from './arbitrary-dictionary.js';
export { dictionaryEquality } from '../matchers/equality.js';
export type { LawResult, Report } from './report/report.js';
export type { CheckOptions } from './target.js';
