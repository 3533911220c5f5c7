// What the command uses of the suite, all of which needs fast-check.
export { check, targetOf, verdictOf } from '../check.js';
export { LAWS } from '../laws.js';
export { spoiledEmpty } from '../report/probes.js';
export { isModule } from '../target.js';
