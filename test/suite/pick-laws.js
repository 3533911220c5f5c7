import { laws } from 'ec-dictionary/testing';
import { SEED } from '../support/backends.js';

/** The law whose name starts so. */
export const lawOf = (Module, start, options) =>
  laws(Module, { seed: SEED, ...options }).find(({ name }) => name.startsWith(start));

export const failures = (report) => report.results.filter(({ status }) => status === 'failed');

/** As `skip`, for a test of a report that has no need of the laws that take longest. */
export const SLOW_LAWS = [
  'every size',
  'extreme',
  'long runs',
  'thousands',
  'deep',
  'stack',
  'memory',
];
