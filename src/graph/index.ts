export { Digraph, type Edge, type GraphData } from './digraph.js';
export { toDot, type Attributes, type DotOptions, type Subgraph } from './dot.js';
export { CycleError } from './errors.js';
export { html, record, table, type Markup } from './labels.js';
export { reachable, reaching, shortestPath, simplePaths } from './search.js';
export {
  components,
  condensation,
  findCycle,
  postorder,
  preorder,
  strongComponents,
  subgraph,
  topologicalSort,
} from './structure.js';
