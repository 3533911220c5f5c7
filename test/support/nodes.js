function nodesOf({ state }, known = new Set()) {
  const nodes = new Set();
  const visit = (node) => {
    if (!Array.isArray(node) || known.has(node) || nodes.has(node)) return;
    nodes.add(node);
    node.forEach(visit);
  };
  (Array.isArray(state) ? [state] : [state.root, state.tail]).forEach(visit);
  return nodes;
}

/** Counts the nodes of a built-in dictionary that `base` lacks. Keys and values must be no arrays. */
export function newNodesSince(base) {
  const known = nodesOf(base);
  return (dictionary) => nodesOf(dictionary, known).size;
}
