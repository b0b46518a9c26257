// The multigraph of a record, for k ≥ 2: a vertex for each distinct word of k − 1 letters, and an edge for each
// occurrence of a word of k letters. The record is an Euler path of it. Vertices are numbered as they appear, so
// the path starts at 0, and no draw depends on how the letters are coded.
import { Cells, Vertex } from './arrays';
import * as Memory from './memory';

const BASE: u32 = 0x2c9277b5;
const GOLDEN: u32 = 0x9e3779b1;

// The letters in a vertex's word: k − 1.
export let wordWidth: u32;
export let vertexCount: u32;
export let edgeCount: u32;
// Where every path ends.
export let root: u32;

// `words` is `base`, the size of the alphabet, to the power `width`. If that passes `slots`, words are hashed.
export function buildGraph<Code>(length: u32, width: u32, base: u32, words: u32, slots: u32): void {
  const letters = changetype<Cells<Code>>(Memory.letters);
  const path = changetype<Cells<Code>>(Memory.path);
  const heads = changetype<Cells<Code>>(Memory.heads);
  const vertices = Memory.vertices;
  const edges = length - width;
  wordWidth = width;
  edgeCount = edges;
  vertexCount = 0;
  memory.fill(Memory.scratch, 0, min(words, slots) * sizeof<u32>());
  if (words <= slots) numberByValue<Code>(base, words);
  else numberByHash<Code>(slots);
  root = path[edges];
  vertices[root].degree--;

  for (let index: u32 = 0, end: u32 = 0; index < vertexCount; index++) {
    const vertex = vertices[index];
    vertex.firstEdge = end += vertex.degree;
    vertex.lastLetter = letters[vertex.lastSeen + width - 1];
  }
  for (let at = edges; at > 0; at--) {
    const vertex = vertices[path[at - 1]];
    const edge = vertex.firstEdge - 1;
    vertex.firstEdge = edge;
    heads[edge] = path[at];
  }
}

// A word, read as a number in the base of the alphabet, is its own slot. A slot holds a vertex plus 1, or 0.
function numberByValue<Code>(base: u32, words: u32): void {
  const letters = changetype<Cells<Code>>(Memory.letters);
  const path = changetype<Cells<Code>>(Memory.path);
  const slots = changetype<Cells<u32>>(Memory.scratch);
  const vertices = Memory.vertices;
  const edges = edgeCount;
  const last = wordWidth - 1;
  const leading = words / base;
  let value: u32 = 0;
  for (let at: u32 = 0; at < last; at++) value = value * base + letters[at];
  for (let at: u32 = 0; at <= edges; at++) {
    value = value * base + letters[at + last];
    if (slots[value] == 0) slots[value] = inline.always(addVertex()) + 1;
    const index = slots[value] - 1;
    value -= letters[at] * leading;
    path[at] = index;
    inline.always(visit(vertices[index], at));
  }
}

// A rolling hash finds a word's earlier occurrence, and the letters confirm it.
function numberByHash<Code>(slotCount: u32): void {
  const letters = changetype<Cells<Code>>(Memory.letters);
  const path = changetype<Cells<Code>>(Memory.path);
  const vertices = Memory.vertices;
  const width = wordWidth;
  let hash: u32 = 0;
  let leading: u32 = 1;
  for (let at: u32 = 0; at < width - 1; at++) {
    hash = hash * BASE + letters[at];
    leading *= BASE;
  }
  // Just after where the previous word last stood, or 0. Inside a repeat one letter confirms a word, whatever k is.
  let echo: u32 = 0;
  for (let at: u32 = 0; at <= edgeCount; at++) {
    const letter = letters[at + width - 1];
    hash = hash * BASE + letter;
    const repeats = echo > 0 && letters[echo + width - 1] == letter;
    const index = repeats ? path[echo] : findOrAdd<Code>(at, hash, slotCount);
    const vertex = vertices[index];
    echo = vertex.degree > 0 ? vertex.lastSeen + 1 : 0;
    hash -= letters[at] * leading;
    path[at] = index;
    inline.always(visit(vertex, at));
  }
}

function findOrAdd<Code>(at: u32, hash: u32, slotCount: u32): u32 {
  const letters = changetype<Cells<Code>>(Memory.letters);
  const slots = changetype<Cells<u32>>(Memory.scratch);
  const bytes = wordWidth * sizeof<Code>();
  let slot = <u32>((<u64>((hash ^ (hash >> 15)) * GOLDEN) * slotCount) >> 32);
  for (; slots[slot] != 0; slot = slot + 1 < slotCount ? slot + 1 : 0) {
    const vertex = Memory.vertices[slots[slot] - 1];
    if (vertex.hash != hash) continue;
    if (memory.compare(letters.address(vertex.lastSeen), letters.address(at), bytes) == 0)
      return slots[slot] - 1;
  }
  const index = inline.always(addVertex());
  Memory.vertices[index].hash = hash;
  slots[slot] = index + 1;
  return index;
}

function addVertex(): u32 {
  Memory.vertices[vertexCount].degree = 0;
  return vertexCount++;
}

function visit(vertex: Vertex, at: u32): void {
  vertex.lastSeen = at;
  vertex.degree++;
}
