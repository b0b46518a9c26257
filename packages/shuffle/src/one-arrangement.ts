import type { Codes } from '@genrgens/core';
import type { WordGraph } from './word-graph.js';

/** Whether `codes`, more than k of them, are the only sequence with their words and their first k − 1 letters. */
export function hasOneArrangement(graph: WordGraph, k: number, codes: Codes): boolean {
  // To rearrange a prefix is to rearrange the whole, and a short prefix nearly always settles it.
  for (let edges = 16; ; edges *= 4) {
    graph.build(codes.subarray(0, k + edges));
    if (!hasOneOrder(graph) || !hasOneTree(graph)) return false;
    if (k + edges >= codes.length) return true;
  }
}

/** Whether the edges that a shuffle permutes, at each vertex, all lead to the same place. */
function hasOneOrder({ vertices, edges, path, firstEdge, heads }: WordGraph): boolean {
  for (let vertex = 0; vertex < vertices; vertex++) {
    const end = firstEdge[vertex + 1] - Number(vertex !== path[edges]);
    for (let edge = firstEdge[vertex] + 1; edge < end; edge++)
      if (heads[edge] !== heads[edge - 1]) return false;
  }
  return true;
}

/** The record's tree of last exits is the only one if each other edge leads to a descendant of its own vertex. */
function hasOneTree({ vertices, edges, path, lastSeen }: WordGraph): boolean {
  if (vertices === edges + 1) return true;
  // A vertex is last seen before its parent is. Its descendants get the `size` ranks that start at its own.
  const size = new Int32Array(vertices);
  const rank = new Int32Array(vertices);
  for (let at = 0; at < edges; at++) {
    if (lastSeen[path[at]] !== at) continue;
    rank[path[at]] = 1 + size[path[at + 1]];
    size[path[at + 1]] += ++size[path[at]];
  }
  size[path[edges]]++;
  for (let at = edges - 1; at >= 0; at--) if (lastSeen[path[at]] === at) rank[path[at]] += rank[path[at + 1]];

  for (let at = 0; at < edges; at++) {
    const from = path[at];
    const to = path[at + 1];
    const descends = rank[to] >= rank[from] && rank[to] < rank[from] + size[from];
    if (!descends && to !== path[lastSeen[from] + 1]) return false;
  }
  return true;
}
