import { Digraph, table, toDot } from 'ec-dictionary/graph';

/** A module's vertices and its own edges. A list of callees is one vertex, drawn as a table. */
function partsOf([module, { chain, caller, callees }]) {
  const id = (name) => `${module}.${name}`;
  if (chain) {
    return {
      module,
      nodes: chain.map((name) => [id(name), name]),
      edges: chain.slice(1).map((name, i) => [id(chain[i]), id(name)]),
    };
  }
  const list = table(
    callees.map((name) => [{ text: name, port: name, width: 80 }]),
    { cellpadding: 5, bgcolor: 'white' },
  );
  return {
    module,
    nodes: [
      [id(caller), caller],
      [id('*'), list],
    ],
    edges: [[id(caller), id('*')]],
  };
}

/** Graphviz source for the modules side by side. */
export function callDiagram({ modules, across }) {
  const parts = Object.entries(modules).map(partsOf);

  /** Where a function is drawn: its own vertex, or a port of its module's list. */
  function place(qualified, side) {
    const [module, name] = qualified.split('.');
    return modules[module]?.callees?.includes(name)
      ? [`${module}.*`, `${name}:${side}`]
      : [qualified, side];
  }

  const calls = across.map(([caller, callee]) => {
    const [[from, tailport], [to, headport]] = [place(caller, 'e'), place(callee, 'w')];
    return [from, to, { tailport, headport }];
  });
  const graph = Digraph.fromJSON({
    name: 'calls',
    nodes: parts.flatMap(({ nodes }) => nodes),
    edges: [...parts.flatMap(({ edges }) => edges), ...calls],
  });

  return toDot(graph, {
    graph: { fontname: 'Helvetica', nodesep: 0.9, splines: 'line' },
    nodeDefaults: {
      fontname: 'Helvetica',
      shape: 'box',
      style: 'rounded,filled',
      fillcolor: 'white',
    },
    vertex: (id) => (id.endsWith('*') ? { style: '' } : {}),
    // Calls across modules must not push one module below another.
    edge: ({ label: ports }) =>
      ports && { ...ports, label: '', color: 'firebrick', constraint: false },
    subgraphs: parts.map(({ module, nodes }) => ({
      cluster: true,
      vertices: nodes.map(([id]) => id),
      attributes: { label: module, style: 'filled', color: 'gray92' },
    })),
  });
}
