import { Runs, type Pass } from '../sorted-run/stream.js';
import { branchWidth, guided, heightOf, isBranch, treeOf, type Node } from './node.js';
import { joinAll } from './slice.js';

/** A tree after a pass over its leaves. It shares every subtree that the pass leaves whole. */
export function rewrite(root: Node, pass: Pass): Node {
  const out = new Runs();

  /** The leaves that the pass has made since this was last called. */
  function newLeaves(like: Node): Node[] {
    return like.guide ? out.finish().map(guided) : out.finish();
  }

  function below(branch: Node, isLast: boolean): Node {
    const width = branchWidth(branch);
    const parts: Node[] = [];
    let isChanged = false;
    for (let i = 1; i < width; i += 2) {
      const child = branch[i] as Node;
      const isAtEnd = isLast && i === width - 1;
      if (isBranch(child)) {
        const part = below(child, isAtEnd);
        isChanged ||= part !== child;
        parts.push(part);
      } else if (pass(child, out, isAtEnd)) {
        isChanged = true;
      } else {
        parts.push(...newLeaves(child), child);
      }
    }
    if (!isChanged) return branch;
    return joinAll([...parts, ...newLeaves(branch[1] as Node)], heightOf(branch) - 1);
  }

  if (isBranch(root)) return below(root, true);
  return pass(root, out, true) ? treeOf(newLeaves(root)) : root;
}
