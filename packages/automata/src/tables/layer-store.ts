import { InputError } from '@genrgens/core';
import { MOST_TABLE_BYTES } from '../limits.js';
import { bytesOf, copyLayer, type Layer } from './layer.js';

/** The bytes that some stores hold between them. */
export interface Budget {
  kept: number;
  checkpoints: number;
}

const MOST_KEPT_BYTES = 2 ** 26;

/**
 * A series of layers, each a function of the one before. The first ones are kept. Once the budget is spent, the
 * others fall into blocks of 1, 2, 3… layers, and a block is recomputed from its first layer when it is needed,
 * to the same bits. So n layers take the room of 2√(2n), and reading them backwards computes each once more.
 */
export class LayerStore {
  length = 1;
  last: Layer;
  readonly #kept: Layer[];
  readonly #checkpoints: Layer[] = [];
  #block: Layer[] = [];
  #blockStart = 0;
  readonly #budget: Budget;
  readonly #follow: (layer: Layer, position: number) => Layer;

  /** `follow` gives the layer at `position` from the one before it. */
  constructor(first: Layer, budget: Budget, follow: (layer: Layer, position: number) => Layer) {
    this.last = first;
    this.#kept = [first];
    this.#budget = budget;
    this.#follow = follow;
  }

  push(layer: Layer): void {
    const budget = this.#budget;
    const blocks = this.#checkpoints.length;
    if (budget.kept < MOST_KEPT_BYTES) {
      budget.kept += bytesOf(layer);
      this.#kept.push(layer);
    } else if (this.length === this.#startOf(blocks)) {
      if (budget.checkpoints + (blocks + 1) * bytesOf(layer) > MOST_TABLE_BYTES) {
        throw new InputError({
          message: `the tables for this size pass the limit of ${MOST_TABLE_BYTES / 2 ** 20} MB`,
          hint: 'Use a smaller size, a smaller model or fewer motifs.',
        });
      }
      budget.checkpoints += bytesOf(layer);
      this.#checkpoints.push(copyLayer(layer));
    }
    this.last = layer;
    this.length++;
  }

  at(position: number): Layer {
    if (position < this.#kept.length) return this.#kept[position];
    if (position < this.#blockStart || position >= this.#blockStart + this.#block.length) {
      const index = Math.floor((Math.sqrt(8 * (position - this.#kept.length) + 1) - 1) / 2);
      const block = (this.#block = [this.#checkpoints[index]]);
      const start = (this.#blockStart = this.#startOf(index));
      for (let offset = 1; offset <= index && start + offset < this.length; offset++) {
        block.push(this.#follow(block[offset - 1], start + offset));
      }
    }
    return this.#block[position - this.#blockStart];
  }

  #startOf(block: number): number {
    return this.#kept.length + (block * (block + 1)) / 2;
  }
}
