import type { Codes, Random } from '@genrgens/core';
import kernelBytes from './generated/deck.js';

type Permute = (address: number, count: number, stop: number) => void;

interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly permute8: Permute;
  readonly permute16: Permute;
  readonly permute32: Permute;
  dealFour(piles: number, faces: number, card: number, out: number, count: number): number;
}

const PAGE = 2 ** 16;
/** The engine swaps in optimised code between calls only, so none may be long. */
const BATCH = 2 ** 16;
/** Addresses in the kernel's memory, after the state of its generator. */
const PILES = 32;
const DEALT = PILES + 16;
const ITEMS = DEALT + BATCH;
const OVERRUN = 16;

let kernelModule: WebAssembly.Module | undefined;

/** An array of codes whose stretches can be put in a uniform order. */
export class Deck {
  readonly items: Codes;
  readonly #state: Int32Array;
  readonly #piles: Int32Array;
  readonly #dealt: Uint8Array;
  readonly #kernel: Kernel;
  readonly #permute: Permute;

  /** Room for `length` codes below `bound`. */
  constructor(bound: number, length: number) {
    kernelModule ??= new WebAssembly.Module(kernelBytes);
    const kernel = new WebAssembly.Instance(kernelModule).exports as unknown as Kernel;
    const [Items, permute] =
      bound <= 2 ** 8
        ? [Uint8Array, kernel.permute8]
        : bound <= 2 ** 16
          ? [Uint16Array, kernel.permute16]
          : [Uint32Array, kernel.permute32];
    kernel.memory.grow(Math.ceil((ITEMS + length * Items.BYTES_PER_ELEMENT + OVERRUN) / PAGE));
    this.items = new Items(kernel.memory.buffer, ITEMS, length);
    this.#state = new Int32Array(kernel.memory.buffer, 0, PILES / 4);
    this.#piles = new Int32Array(kernel.memory.buffer, PILES, 4);
    this.#dealt = new Uint8Array(kernel.memory.buffer, DEALT, BATCH);
    this.#kernel = kernel;
    this.#permute = permute;
  }

  /** Makes the permutations that follow a function of `random`. */
  seed(random: Random): void {
    for (let word = 0; word < this.#state.length; word++) this.#state[word] = random.int32();
  }

  /** Permutes the items from `start` to `end`, excluded. */
  permute(start: number, end: number): void {
    const address = ITEMS + start * this.items.BYTES_PER_ELEMENT;
    for (let count = end - start; count > 1; count -= BATCH) {
      this.#permute(address, count, Math.max(count - BATCH, 1));
    }
  }

  /**
   * For items below 4, held in bytes: repeats `card = items[next[card]++]`, fills `out` with `faces[card]`, and
   * returns the last card.
   */
  dealFour(next: Int32Array, faces: Uint8Array, card: number, out: Codes): number {
    const piles = this.#piles.fill(ITEMS);
    next.forEach((item, pile) => (piles[pile] += item));
    const packed = faces.reduce((bytes, face, pile) => bytes | (face << (8 * pile)), 0);
    for (let done = 0; done < out.length; done += BATCH) {
      const count = Math.min(BATCH, out.length - done);
      card = this.#kernel.dealFour(PILES, packed, card, DEALT, count);
      out.set(this.#dealt.subarray(0, count), done);
    }
    next.set(piles.subarray(0, next.length).map((address) => address - ITEMS));
    return card;
  }
}
