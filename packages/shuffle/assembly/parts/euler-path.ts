// A uniform Euler path (Kandel, Matias, Unger and Winkler, 1996). The edges by which a path leaves each vertex for
// the last time form a tree towards its end, and any such tree, with any order of the other edges, gives one path.
import { Cells } from './arrays';
import * as Memory from './memory';
import { below, permute, swap } from './random';
import { edgeCount, root, vertexCount, wordWidth } from './word-graph';

// Wilson's walks take a few steps an edge. Only a graph built like a long two-way street takes more.
const STEPS_PER_EDGE: i64 = 100;
const SPARE_STEPS: i64 = 1 << 27;

// Writes a shuffle over the record, whose first k − 1 letters stay. Returns false if it passed the limit on steps.
export function drawPath<Code>(): bool {
  const exits = changetype<Cells<u32>>(Memory.scratch);
  const deck = changetype<Cells<Code>>(Memory.path);
  const vertices = Memory.vertices;
  if (!growTree<Code>(exits)) return false;
  memory.copy(Memory.path, Memory.heads, edgeCount * sizeof<Code>());
  for (let index: u32 = 0; index < vertexCount; index++) {
    const vertex = vertices[index];
    const first = vertex.firstEdge;
    let free = vertex.degree;
    if (index != root) inline.always(swap<Code>(deck, exits[index], first + --free));
    permute<Code>(deck.address(first), free);
    vertex.next = vertices[deck[first]];
    vertex.afterNext = vertices[deck[first + 1]];
    vertex.rest = deck.address(first + 2);
  }
  walk<Code>();
  return true;
}

// Wilson's algorithm (1996): loop-erased random walks give a uniform tree. The erased loops are independent of the
// tree, so a limit on their length favours none.
function growTree<Code>(exits: Cells<u32>): bool {
  const heads = changetype<Cells<Code>>(Memory.heads);
  const inTree = changetype<Cells<u8>>(exits.address(vertexCount));
  const vertices = Memory.vertices;
  for (let index: u32 = 0; index < vertexCount; index++) inTree[index] = u32(index == root);
  let steps = STEPS_PER_EDGE * edgeCount + SPARE_STEPS;
  for (let start: u32 = 0; start < vertexCount; start++) {
    for (let index = start; !inTree[index];) {
      if (--steps < 0) return false;
      const vertex = vertices[index];
      const exit = vertex.firstEdge + (vertex.degree > 1 ? below(vertex.degree) : 0);
      exits[index] = exit;
      index = heads[exit];
    }
    for (let index = start; !inTree[index]; index = heads[exits[index]]) inTree[index] = 1;
  }
  return true;
}

// Each vertex reads two edges ahead, so a step waits for one load only. What it reads past its last edge is not used.
function walk<Code>(): void {
  const letters = changetype<Cells<Code>>(Memory.letters + wordWidth * sizeof<Code>());
  const vertices = Memory.vertices;
  let vertex = vertices[0];
  for (let at: u32 = 0, edges = edgeCount; at < edges; at++) {
    const next = vertex.next;
    const rest = vertex.rest;
    vertex.next = vertex.afterNext;
    vertex.afterNext = vertices[<u32>load<Code>(rest)];
    vertex.rest = rest + sizeof<Code>();
    letters[at] = next.lastLetter;
    vertex = next;
  }
}
