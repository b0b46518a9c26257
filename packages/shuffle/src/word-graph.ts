import { type Codes, createCodes } from '@genrgens/core';
import type { RecordCoder } from './record-coder.js';

const BASE = 0x2c9277b5;
const GOLDEN = 0x9e3779b1;

/**
 * The multigraph of one record: a vertex for each distinct word of k − 1 letters, and an edge for each occurrence
 * of a word of k letters, for k ≥ 2. The record is an Euler path of it. The arrays serve every record in turn.
 */
export class WordGraph {
  vertices = 0;
  edges = 0;
  /** The record's own path, `edges + 1` vertices long. Vertices are numbered as they appear, so it starts at 0. */
  readonly path: Codes;
  /** Where the word of each vertex last starts in the record. */
  readonly lastSeen: Int32Array;
  readonly lastLetter: Codes;
  /** The edges from `v` are those from `firstEdge[v]` to `firstEdge[v + 1]`, in the record's order. */
  readonly firstEdge: Int32Array;
  /** The vertex that each edge leads to. */
  readonly heads: Codes;

  readonly #letters: number;
  readonly #width: number;
  readonly #possibleWords: number;
  /** A word's vertex plus 1, or 0. */
  readonly #slots: Int32Array;
  readonly #hashes: Int32Array;

  constructor({ symbols, longest }: RecordCoder, k: number) {
    this.#letters = symbols.length;
    this.#width = k - 1;
    this.#possibleWords = Math.round(symbols.length ** (k - 1));
    const positions = Math.max(longest - k + 2, 1);
    const mostVertices = Math.min(positions, this.#possibleWords);
    this.path = createCodes(mostVertices, positions);
    this.heads = createCodes(mostVertices, positions);
    this.lastSeen = new Int32Array(mostVertices);
    this.lastLetter = createCodes(symbols.length, mostVertices);
    this.firstEdge = new Int32Array(mostVertices + 2);
    this.#slots = new Int32Array(Math.min(this.#possibleWords, slotsFor(positions)));
    this.#hashes = new Int32Array(mostVertices);
  }

  /** Becomes the graph of k or more codes. */
  build(codes: Codes): void {
    this.edges = codes.length - this.#width;
    const slots = slotsFor(this.edges + 1);
    this.#slots.fill(0, 0, Math.min(slots, this.#possibleWords));
    this.vertices =
      this.#possibleWords <= slots ? this.#numberByValue(codes) : this.#numberByHash(codes, slots);

    const { vertices, edges, path, heads, firstEdge, lastSeen, lastLetter } = this;
    firstEdge.fill(0, 0, vertices + 2);
    for (let at = 0; at < edges; at++) firstEdge[path[at] + 2]++;
    for (let vertex = 0; vertex < vertices; vertex++) {
      firstEdge[vertex + 2] += firstEdge[vertex + 1];
      lastLetter[vertex] = codes[lastSeen[vertex] + this.#width - 1];
    }
    for (let at = 0; at < edges; at++) heads[firstEdge[path[at] + 1]++] = path[at + 1];
  }

  /** A word, read as a number in the base of the alphabet, is its own slot. */
  #numberByValue(codes: Codes): number {
    const { edges, path, lastSeen } = this;
    const slots = this.#slots;
    const base = this.#letters;
    const width = this.#width;
    const leading = (this.#possibleWords / base) | 0;
    let vertices = 0;
    let value = 0;
    for (let at = 0; at < width - 1; at++) value = value * base + codes[at];
    for (let at = 0; at <= edges; at++) {
      value = (Math.imul(value, base) + codes[at + width - 1]) | 0;
      const vertex = (slots[value] ||= ++vertices) - 1;
      path[at] = vertex;
      lastSeen[vertex] = at;
      value -= Math.imul(codes[at], leading);
    }
    return vertices;
  }

  /** A rolling hash finds a word's earlier occurrence, and the letters confirm it. */
  #numberByHash(codes: Codes, slotCount: number): number {
    const { edges, path, lastSeen } = this;
    const slots = this.#slots;
    const hashes = this.#hashes;
    const width = this.#width;
    let vertices = 0;
    let hash = 0;
    let leading = 1;
    for (let at = 0; at < width - 1; at++) {
      hash = (Math.imul(hash, BASE) + codes[at]) | 0;
      leading = Math.imul(leading, BASE);
    }
    // Where the previous word last stood. Inside a repeat one letter then confirms a word, whatever k is.
    let echo = -1;
    for (let at = 0; at <= edges; at++) {
      const letter = codes[at + width - 1];
      hash = (Math.imul(hash, BASE) + letter) | 0;
      let vertex = echo >= 0 && codes[echo + width] === letter ? path[echo + 1] : -1;
      if (vertex < 0) {
        let slot = (((Math.imul(hash ^ (hash >>> 15), GOLDEN) >>> 0) * slotCount) / 2 ** 32) >>> 0;
        while ((vertex = slots[slot] - 1) >= 0) {
          if (hashes[vertex] === hash && sameWord(codes, lastSeen[vertex], at, width)) break;
          if (++slot === slotCount) slot = 0;
        }
        if (vertex < 0) {
          vertex = vertices;
          slots[slot] = ++vertices;
          hashes[vertex] = hash;
          lastSeen[vertex] = -1;
        }
      }
      echo = lastSeen[vertex];
      path[at] = vertex;
      lastSeen[vertex] = at;
      hash = (hash - Math.imul(codes[at], leading)) | 0;
    }
    return vertices;
  }
}

function slotsFor(words: number): number {
  return 2 * words + 64;
}

function sameWord(codes: Codes, first: number, second: number, width: number): boolean {
  for (let i = 0; i < width; i++) if (codes[first + i] !== codes[second + i]) return false;
  return true;
}
