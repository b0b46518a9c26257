import type { Codes, Random } from '@genrgens/core';
import kernelBytes from './generated/permute.js';

type Permute = (address: number, count: number, stop: number) => void;

interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly permute8: Permute;
  readonly permute16: Permute;
  readonly permute32: Permute;
}

const STATE_BYTES = 32;
const PAGE = 2 ** 16;
/** The engine swaps in optimised code between calls only, so none may be long. */
const BATCH = 2 ** 16;

let kernelModule: WebAssembly.Module | undefined;

/** An array of codes whose stretches can be put in a uniform order. */
export class Deck {
  readonly items: Codes;
  readonly #state: Int32Array;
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
    kernel.memory.grow(Math.ceil((STATE_BYTES + length * Items.BYTES_PER_ELEMENT) / PAGE));
    this.items = new Items(kernel.memory.buffer, STATE_BYTES, length);
    this.#state = new Int32Array(kernel.memory.buffer, 0, STATE_BYTES / 4);
    this.#permute = permute;
  }

  /** Makes the permutations that follow a function of `random`. */
  seed(random: Random): void {
    for (let word = 0; word < this.#state.length; word++) this.#state[word] = random.int32();
  }

  /** Permutes the items from `start` to `end`, excluded. */
  permute(start: number, end: number): void {
    const address = STATE_BYTES + start * this.items.BYTES_PER_ELEMENT;
    for (let count = end - start; count > 1; count -= BATCH) {
      this.#permute(address, count, Math.max(count - BATCH, 1));
    }
  }
}
