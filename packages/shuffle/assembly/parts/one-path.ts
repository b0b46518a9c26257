import { Cells } from './arrays';
import * as Memory from './memory';
import { edgeCount, root, vertexCount } from './word-graph';

// Whether the record is the only sequence that its graph spells. The graph must be newly built.
export function hasOnePath<Code>(): bool {
  return hasOneOrder<Code>() && hasOneTree<Code>();
}

export function areAlike<Code>(address: usize, count: u32): bool {
  const items = changetype<Cells<Code>>(address);
  for (let at: u32 = 1; at < count; at++) if (items[at] != items[0]) return false;
  return true;
}

// Whether the edges that a shuffle permutes, at each vertex, all lead to the same place.
function hasOneOrder<Code>(): bool {
  const heads = changetype<Cells<Code>>(Memory.heads);
  for (let index: u32 = 0; index < vertexCount; index++) {
    const vertex = Memory.vertices[index];
    if (!areAlike<Code>(heads.address(vertex.firstEdge), vertex.degree - u32(index != root))) return false;
  }
  return true;
}

// The record's tree of last exits is the only one if each other edge leads to a descendant of its own vertex.
function hasOneTree<Code>(): bool {
  const path = changetype<Cells<Code>>(Memory.path);
  const vertices = Memory.vertices;
  const edges = edgeCount;
  // A vertex is last seen before its parent is. Its descendants get the `size` ranks that start at its own.
  const size = changetype<Cells<u32>>(Memory.scratch);
  const rank = changetype<Cells<u32>>(size.address(vertexCount));
  memory.fill(Memory.scratch, 0, 2 * vertexCount * sizeof<u32>());
  for (let at: u32 = 0; at < edges; at++) {
    const child = path[at];
    const parent = path[at + 1];
    if (vertices[child].lastSeen != at) continue;
    rank[child] = 1 + size[parent];
    size[child] += 1;
    size[parent] += size[child];
  }
  size[root] += 1;
  for (let at = edges; at > 0; at--) {
    const child = path[at - 1];
    if (vertices[child].lastSeen == at - 1) rank[child] += rank[path[at]];
  }

  for (let at: u32 = 0; at < edges; at++) {
    const tail = path[at];
    const head = path[at + 1];
    const descends = rank[head] >= rank[tail] && rank[head] < rank[tail] + size[tail];
    if (!descends && head != path[vertices[tail].lastSeen + 1]) return false;
  }
  return true;
}
