import { AliasTable, type Codes, type Random } from '@genrgens/core';
import type { Chain } from '../model/chain.js';
import { denseLayout } from './dense-layout.js';
import { DenseWalker } from './dense-walker.js';
import { SparseWalker } from './sparse-walker.js';
import { CHUNK, type Walker } from './walker.js';

/** Draws the paths of a chain. One that meets a dead end stops there. */
export class ChainSampler {
  readonly #chain: Chain;
  readonly #prefixes: AliasTable;
  readonly #walker: Walker;
  /** The last short path, kept because a view of the buffer costs as much as drawing a hundred symbols. */
  #short: [Codes];

  constructor(chain: Chain) {
    const layout = denseLayout(chain);
    this.#chain = chain;
    this.#prefixes = new AliasTable(chain.start.counts);
    this.#walker = layout ? new DenseWalker(chain, layout) : new SparseWalker(chain);
    this.#short = [this.#walker.buffer];
  }

  draw(size: number, random: Random): Iterable<Codes> {
    const { wordLength, words, size: prefixes } = this.#chain.start;
    const walker = this.#walker;
    const prefix = prefixes > 1 ? this.#prefixes.draw(random) : 0;
    for (let i = 0; i < wordLength; i++) walker.buffer[i] = words[prefix * wordLength + i];
    walker.startAfter(prefix);
    if (size > wordLength + CHUNK) return this.#chunks(size - wordLength, random);

    const length = size > wordLength ? wordLength + walker.walk(wordLength, size - wordLength, random) : size;
    if (this.#short[0].length !== length) this.#short = [walker.buffer.subarray(0, length)];
    return this.#short;
  }

  *#chunks(rest: number, random: Random): Generator<Codes, void, void> {
    for (
      let at = this.#chain.start.wordLength, drawn = CHUNK;
      rest > 0 && drawn === CHUNK;
      at = 0, rest -= drawn
    ) {
      drawn = this.#walker.walk(at, Math.min(rest, CHUNK), random);
      yield this.#walker.buffer.subarray(0, at + drawn);
    }
  }
}
