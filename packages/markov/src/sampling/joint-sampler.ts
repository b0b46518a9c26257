import type { Annotate, Codes, Random } from '@genrgens/core';
import type { Chain } from '../model/chain.js';
import { ChainSampler } from './chain-sampler.js';
import { StateRuns } from './state-runs.js';
import { CHUNK } from './walker.js';

/** Draws from a small hidden Markov model through its joint chain, and keeps the symbol of each pair. */
export class JointSampler {
  readonly #pairs: ChainSampler;
  readonly #states: readonly string[];
  readonly #symbolBits: number;
  /** The output, four codes to a number. */
  readonly #quads: Int32Array;
  readonly #codes: Uint8Array;

  constructor(joint: Chain, states: readonly string[], symbolBits: number) {
    this.#pairs = new ChainSampler(joint);
    this.#states = states;
    this.#symbolBits = symbolBits;
    this.#quads = new Int32Array(Math.ceil((joint.start.wordLength + CHUNK) / 4));
    this.#codes = new Uint8Array(this.#quads.buffer);
  }

  *draw(size: number, random: Random, annotate?: Annotate): Generator<Codes, void, void> {
    const runs = annotate && new StateRuns(this.#states, annotate);
    for (const pairs of this.#pairs.draw(size, random)) {
      runs?.add(pairs, this.#symbolBits);
      yield this.#symbolsOf(pairs);
    }
    runs?.end();
  }

  #symbolsOf(pairs: Codes): Codes {
    const quads = this.#quads;
    const mask = Math.imul((1 << this.#symbolBits) - 1, 0x01010101);
    this.#codes.set(pairs);
    for (let i = (pairs.length - 1) >> 2; i >= 0; i--) quads[i] &= mask;
    return this.#codes.subarray(0, pairs.length);
  }
}
