import { AliasTable, type Codes, createCodes, type Random } from '@genrgens/core';
import { type Graph, SOURCE } from '../graph/graph.js';
import type { Groups } from '../graph/groups.js';
import type { Chain } from '../tables/chain.js';
import { arcShares, createShares, type Layer } from '../tables/layer.js';
import { isMute } from '../weighted-automaton.js';
import { JumpTable } from './jump-table.js';
import { loopMoves } from './loop-moves.js';
import { pickShare } from './pick-share.js';
import type { Leg } from './planner.js';

const CHUNK = 2 ** 16;
/** Room for the last jump of a chunk. */
const SLACK = 8;

/** Draws the arcs and symbols of paths. The code of a symbol is offset by its label times the alphabet's size. */
export class Walker {
  readonly #graph: Graph;
  readonly #groups: Groups;
  readonly #codes: Codes;
  readonly #view: DataView;
  readonly #shares: Float64Array;
  readonly #members: AliasTable;
  readonly #jumpTables = new Map<Chain, JumpTable | undefined>();
  #state = SOURCE;
  #filled = 0;

  constructor(graph: Graph, groups: Groups) {
    this.#graph = graph;
    this.#groups = groups;
    this.#codes = createCodes(graph.symbolCount * graph.labelCount, CHUNK + SLACK);
    this.#view = new DataView(this.#codes.buffer);
    this.#shares = createShares(graph);
    const offsets = [0];
    for (const codes of graph.classes) offsets.push(offsets[offsets.length - 1] + codes.length);
    this.#members = new AliasTable(graph.classShares.flat(), offsets);
  }

  *walk(legs: readonly Leg[], random: Random): Generator<Codes> {
    const { period } = this.#groups;
    this.#state = SOURCE;
    this.#filled = 0;
    for (const { chain, top, turns } of legs) {
      for (let rest = top; rest > 0;) {
        rest = this.#descend(chain, rest, Infinity, random);
        if (this.#filled >= CHUNK) yield this.#flush();
      }
      let rest = isMute(this.#graph, this.#state) ? 0 : turns * period;
      const table = rest > 0 ? this.#jumpTable(chain) : undefined;
      if (table) {
        for (table.enter(this.#state); rest >= table.stride;) {
          const jumps = Math.min(
            Math.floor(rest / table.stride),
            Math.ceil((CHUNK - this.#filled) / table.stride),
          );
          table.jump(jumps, random, this.#view, this.#filled * this.#codes.BYTES_PER_ELEMENT);
          this.#filled += jumps * table.stride;
          rest -= jumps * table.stride;
          if (this.#filled >= CHUNK) yield this.#flush();
        }
        this.#state = table.leave();
      }
      while (rest > 0 && !isMute(this.#graph, this.#state)) {
        rest = this.#descend(chain, rest, period, random);
        if (this.#filled >= CHUNK) yield this.#flush();
      }
      if (isMute(this.#graph, this.#state)) break;
    }
    if (this.#filled > 0) yield this.#flush();
  }

  /** A path that weighs its next state by one layer at every step, until it falls silent. */
  *walkToEnd(layer: Layer, random: Random): Generator<Codes> {
    this.#state = SOURCE;
    this.#filled = 0;
    while (!isMute(this.#graph, this.#state)) {
      this.#step(layer, random);
      if (this.#filled >= CHUNK) yield this.#flush();
    }
    if (this.#filled > 0) yield this.#flush();
  }

  /** Takes single steps, through the layers below `rest` modulo `period`, and returns how many are left. */
  #descend({ layers }: Chain, rest: number, period: number, random: Random): number {
    for (const end = Math.max(0, rest - (CHUNK - this.#filled)); rest > end;) {
      rest--;
      this.#step(layers.at(rest < period ? rest : rest % period), random);
    }
    return rest;
  }

  #step(layer: Layer, random: Random): void {
    const graph = this.#graph;
    let arc = graph.firstArc[this.#state];
    const count = graph.firstArc[this.#state + 1] - arc;
    if (count > 1) {
      arc += pickShare(this.#shares, count, arcShares(graph, this.#state, layer, this.#shares), random);
    }
    this.#state = graph.arcTarget[arc];
    const codes = graph.classes[graph.arcClass[arc]];
    if (codes.length === 0) return;
    const code = codes[codes.length > 1 ? this.#members.draw(random, graph.arcClass[arc]) : 0];
    this.#codes[this.#filled++] = graph.label[this.#state] * graph.symbolCount + code;
  }

  #jumpTable(loop: Chain): JumpTable | undefined {
    if (!this.#jumpTables.has(loop)) {
      const moves = loopMoves(this.#graph, this.#groups, loop);
      this.#jumpTables.set(loop, moves && new JumpTable(moves, this.#codes.BYTES_PER_ELEMENT));
    }
    return this.#jumpTables.get(loop);
  }

  #flush(): Codes {
    const chunk = this.#codes.subarray(0, this.#filled);
    this.#filled = 0;
    return chunk;
  }
}
