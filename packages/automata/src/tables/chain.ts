import { type Graph, SOURCE } from '../graph/graph.js';
import type { Groups } from '../graph/groups.js';
import type { Wide } from '../wide.js';
import { Arena, copyLayer, type Layer, stepBack, weightAt } from './layer.js';
import { type Budget, LayerStore } from './layer-store.js';

/** At `position`, a chain's weights on the group of `loop` were `factor` times the first layer of `loop`. */
export interface Handover {
  readonly position: number;
  readonly factor: Wide;
  readonly loop: Chain;
}

/** What makes a chain a loop: one period after its first layer, its group has `growth` times those weights. */
export interface Cycle {
  readonly group: number;
  readonly growth: Wide;
}

/** The states that matter in the layer at a position: from the first number to the second (excluded). */
export type Window = (position: number) => readonly [number, number];

/** Backward vectors x, Ax, A²x…, from which the weights of a group are removed once a loop accounts for them. */
export class Chain {
  readonly layers: LayerStore;
  readonly cycle: Cycle | undefined;
  readonly handovers: Handover[] = [];
  /** For a loop: the position, mantissa and exponent of each layer's weight at the source, if it has any. */
  readonly entries: number[] = [];
  /** The position at which its groups are next compared with `reference`, the layer one period before. */
  nextTest: number;
  reference: Layer;
  /** By position, one bit for each group that is removed there. */
  readonly #removed = new Map<number, number>();
  readonly #arena = new Arena();
  readonly #graph: Graph;
  readonly #groups: Groups;
  readonly #window: Window | undefined;

  constructor(graph: Graph, groups: Groups, budget: Budget, first: Layer, cycle?: Cycle, window?: Window) {
    this.#graph = graph;
    this.#groups = groups;
    this.#window = window;
    this.cycle = cycle;
    this.reference = first;
    this.nextTest = groups.count > 0 ? groups.period : Infinity;
    this.layers = new LayerStore(first, budget, (layer, position) =>
      this.#without(this.#step(layer, position), position),
    );
    this.#noteEntry(first, 0);
  }

  /** Whether all further layers are 0. */
  get spent(): boolean {
    return this.layers.last.low === this.layers.last.high;
  }

  /** Adds a layer. When a test is due, `settle` returns the groups that it has handed over, as bits. */
  extend(settle: (chain: Chain, layer: Layer, position: number) => number): void {
    const { period } = this.#groups;
    const position = this.layers.length;
    let layer = this.#step(this.layers.last, position);
    if (position === this.nextTest) {
      this.#removed.set(position, settle(this, layer, position));
      layer = this.#without(layer, position);
      this.nextTest += period + (position >> 3);
    }
    if (position === this.nextTest - period) this.reference = layer;
    this.layers.push(layer);
    this.#noteEntry(layer, position);
  }

  #step(layer: Layer, position: number): Layer {
    if (this.#window) return stepBack(this.#graph, layer, this.#arena, ...this.#window(position));
    return stepBack(this.#graph, layer, this.#arena);
  }

  #without(layer: Layer, position: number): Layer {
    const bits = this.#removed.get(position);
    const { ofState } = this.#groups;
    return bits ? copyLayer(layer, (state) => ofState[state] < 0 || !((bits >> ofState[state]) & 1)) : layer;
  }

  #noteEntry(layer: Layer, position: number): void {
    if (!this.cycle) return;
    const { mantissa, exponent } = weightAt(layer, SOURCE);
    if (mantissa > 0) this.entries.push(position, mantissa, exponent);
  }
}
