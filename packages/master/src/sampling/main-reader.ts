import { type Annotate, type Codes, createCodes, Random } from '@genrgens/core';
import type { Hierarchy, SubModel } from '../model/hierarchy.js';
import { inSubModel } from './in-sub-model.js';
import type { Lease, SamplerPool } from './sampler-pool.js';

const BLOCK = 1 << 15;

export interface MainSequence {
  readonly blocks: Iterable<Codes>;
  /** NaN unless a size needs it. */
  readonly length: number;
}

/**
 * Draws main sequences a block ahead of their expansion, so that a short one leaves its sampler free for the
 * parts. Each has a random stream of its own: how its model cuts it into chunks then changes no part, and a long
 * one can be drawn twice, first for its length.
 */
export class MainReader {
  readonly ignoresSize: boolean;
  readonly #main: SubModel;
  readonly #usesLength: boolean;
  readonly #pool: SamplerPool;
  readonly #holder: Lease | undefined;
  readonly #block: Codes;

  constructor({ main, usesLength }: Hierarchy, pool: SamplerPool, holder: Lease | undefined) {
    this.#main = main;
    this.#usesLength = usesLength;
    this.#pool = pool;
    this.#holder = holder;
    this.#block = createCodes(main.model.symbols.length, BLOCK);
    const lease = pool.take(main, holder);
    this.ignoresSize = lease.sampler.ignoresSize ?? false;
    pool.release(lease);
  }

  prepare(size: number): void {
    const lease = this.#pool.take(this.#main, this.#holder);
    try {
      lease.sampler.prepare(size);
    } catch (error) {
      throw inSubModel(error, this.#main.origin);
    } finally {
      this.#pool.release(lease);
    }
  }

  draw(size: number, random: Random, copies: number, annotate: Annotate | undefined): MainSequence {
    const seed = random.real() * 2 ** 53;
    const index = random.real() * 2 ** 53;
    const record = random.int32() >>> 0;
    const blocks = this.#blocks(size, new Random(seed, index, record), copies, annotate);
    if (!this.#usesLength) return { blocks, length: NaN };
    let length = 0;
    for (const block of blocks) length += block.length;
    if (length <= BLOCK) return { blocks: [this.#block.subarray(0, length)], length };
    return { blocks: this.#blocks(size, new Random(seed, index, record), copies, undefined), length };
  }

  *#blocks(size: number, random: Random, copies: number, annotate: Annotate | undefined): Iterable<Codes> {
    const block = this.#block;
    const lease = this.#pool.take(this.#main, this.#holder, copies);
    let filled = 0;
    try {
      // This may be another of the file's samplers than the one that `prepare` was given.
      lease.sampler.prepare(size);
      for (const chunk of lease.sampler.draw(size, random, annotate)) {
        for (let at = 0; at < chunk.length;) {
          if (filled === BLOCK) {
            yield block;
            filled = 0;
          }
          const count = Math.min(chunk.length - at, BLOCK - filled);
          block.set(count === chunk.length ? chunk : chunk.subarray(at, at + count), filled);
          at += count;
          filled += count;
        }
      }
    } catch (error) {
      throw inSubModel(error, this.#main.origin);
    }
    this.#pool.release(lease);
    yield block.subarray(0, filled);
  }
}
