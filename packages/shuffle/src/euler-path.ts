import { type Codes, InputError, type Random } from '@genrgens/core';
import { Deck } from './deck.js';
import type { WordGraph } from './word-graph.js';

/** Wilson's walks take a few steps an edge. Only a graph built like a long two-way street takes more. */
const STEPS_PER_EDGE = 1000;
const SPARE_STEPS = 2 ** 30;
/** From this many steps on, the kernel's walk over four vertices repays its set-up. */
const LONG_STRETCH = 1024;

/**
 * A uniform Euler path (Kandel, Matias, Unger and Winkler, 1996). The edges by which a path leaves each vertex for
 * the last time form a tree towards its end, and any such tree, with any order of the other edges, gives one path.
 */
export class EulerPath {
  readonly #graph: WordGraph;
  /** The graph's `heads`, with each vertex's edges in the order in which the path takes them. */
  readonly #deck: Deck;
  /** While the tree grows, each vertex's exit. Then its next edge. */
  readonly #edgeOf: Int32Array;
  readonly #inTree: Uint8Array;
  #vertex = 0;

  constructor(graph: WordGraph) {
    this.#graph = graph;
    this.#deck = new Deck(graph.lastSeen.length, graph.heads.length);
    this.#edgeOf = new Int32Array(graph.lastSeen.length);
    this.#inTree = new Uint8Array(graph.lastSeen.length);
  }

  /** Draws a path of the graph as it now is, and stands at its start. */
  restart(random: Random): void {
    const { vertices, edges, path, firstEdge } = this.#graph;
    const heads = this.#deck.items;
    const edgeOf = this.#edgeOf;
    const root = path[edges];
    heads.set(this.#graph.heads.subarray(0, edges));
    this.#growTree(root, random);
    this.#deck.seed(random);
    for (let vertex = 0; vertex < vertices; vertex++) {
      let end = firstEdge[vertex + 1];
      if (vertex !== root) {
        const exit = heads[edgeOf[vertex]];
        heads[edgeOf[vertex]] = heads[--end];
        heads[end] = exit;
      }
      this.#deck.permute((edgeOf[vertex] = firstEdge[vertex]), end);
    }
    this.#vertex = 0;
  }

  /** Follows the path, writing the letter that each edge adds into `letters`, from `start` to `end`. */
  follow(letters: Codes, start: number, end: number): void {
    const { vertices, lastLetter } = this.#graph;
    const heads = this.#deck.items;
    const edgeOf = this.#edgeOf;
    let vertex = this.#vertex;
    if (
      vertices <= 4 &&
      end - start >= LONG_STRETCH &&
      heads instanceof Uint8Array &&
      lastLetter instanceof Uint8Array
    ) {
      const [next, faces] = [edgeOf.subarray(0, vertices), lastLetter.subarray(0, vertices)];
      this.#vertex = this.#deck.dealFour(next, faces, vertex, letters.subarray(start, end));
      return;
    }
    for (let at = start; at < end; at++) {
      vertex = heads[edgeOf[vertex]++];
      letters[at] = lastLetter[vertex];
    }
    this.#vertex = vertex;
  }

  /** Wilson's algorithm (1996): loop-erased random walks give a uniform tree, with no retries. */
  #growTree(root: number, random: Random): void {
    const { vertices, edges, firstEdge, heads } = this.#graph;
    const exit = this.#edgeOf;
    const inTree = this.#inTree.fill(0, 0, vertices);
    inTree[root] = 1;
    let steps = STEPS_PER_EDGE * edges + SPARE_STEPS;
    for (let start = 0; start < vertices; start++) {
      for (let vertex = start; !inTree[vertex]; vertex = heads[exit[vertex]]) {
        const degree = firstEdge[vertex + 1] - firstEdge[vertex];
        exit[vertex] = firstEdge[vertex] + (degree > 1 ? random.below(degree) : 0);
        if (--steps < 0) {
          throw new InputError({
            message: 'the repeats of a record nest too deeply: its shuffle passed the limit on steps',
            hint: 'Use a smaller k, or split the record.',
          });
        }
      }
      for (let vertex = start; !inTree[vertex]; vertex = heads[exit[vertex]]) inTree[vertex] = 1;
    }
  }
}
