import { philox } from './philox.js';
import { xoshiro } from './xoshiro.js';

const WORD = 2 ** 32;
/** In `pick`, a weight below this share of the total is light. */
const LIGHT = 2 ** -12;

/** A stream of random numbers: xoshiro128++, started from a Philox hash of the seed and the stream's number. */
export class Random {
  readonly #state = new Int32Array(4);
  readonly #seedLow: number;
  readonly #seedHigh: number;

  /** `seed` and `index` are whole numbers below 2^53, and `record` is one below 2^32. */
  constructor(seed: number, index = 0, record = 0) {
    this.#seedLow = seed | 0;
    this.#seedHigh = (seed / WORD) | 0;
    this.restart(index, record);
  }

  /** Moves to the start of another stream of the same seed. No two of them start in the same state. */
  restart(index: number, record = 0): void {
    const state = this.#state;
    state[0] = index;
    state[1] = index / WORD;
    state[2] = record;
    state[3] = 0;
    philox(state, this.#seedLow, this.#seedHigh);
  }

  /** 32 random bits, as a signed integer. */
  int32(): number {
    return xoshiro(this.#state);
  }

  /** A multiple of 2^-53 in [0, 1). */
  real(): number {
    return ((this.int32() >>> 11) * WORD + (this.int32() >>> 0)) / 2 ** 53;
  }

  /** A whole number in [0, `bound`), exactly uniform, for a whole `bound` from 1 to 2^53. */
  below(bound: number): number {
    if (bound <= 2 ** 21) {
      // Lemire (2019). The product is exact in a double.
      for (;;) {
        const bits = this.int32();
        const low = Math.imul(bits, bound) >>> 0;
        if (low >= bound || low >= WORD % bound) return (((bits >>> 0) * bound) / WORD) | 0;
      }
    }
    const limit = 2 ** 53 - (2 ** 53 % bound);
    for (;;) {
      const value = this.real() * 2 ** 53;
      if (value < limit) return value % bound;
    }
  }

  /** True with exactly this probability, however small: it compares as many bits as it takes. */
  bernoulli(probability: number): boolean {
    let rest = probability;
    do {
      rest = rest * WORD - (this.int32() >>> 0);
    } while (rest > 0 && rest < 1);
    return rest >= 1;
  }

  /**
   * An index below `count`, in proportion to `weights`, whose sum must be positive and finite. Light weights are
   * drawn apart from heavy ones, so each probability has a relative error below `count` · 2^-39 at any scale.
   */
  pick(weights: ArrayLike<number>, count = weights.length): number {
    let total = 0;
    let largest = 0;
    for (let i = 0; i < count; i++) {
      total += weights[i];
      if (weights[i] > largest) largest = weights[i];
    }
    for (let ceiling = Infinity; ;) {
      const floor = Math.min(total * LIGHT, largest);
      let light = 0;
      let heavy = 0;
      largest = 0;
      for (let i = 0; i < count; i++) {
        const weight = weights[i];
        if (weight < floor) {
          light += weight;
          if (weight > largest) largest = weight;
        } else if (weight < ceiling) heavy += weight;
      }
      if (light > 0 && this.bernoulli(Math.max(light / total, Number.MIN_VALUE))) {
        total = light;
        ceiling = floor;
        continue;
      }
      let rest = this.real() * heavy;
      let last = -1;
      for (let i = 0; i < count && rest >= 0; i++) {
        const weight = weights[i];
        if (weight > 0 && weight >= floor && weight < ceiling) {
          rest -= weight;
          last = i;
        }
      }
      return last;
    }
  }
}

/** A new seed. Engines start `Math.random` from the system's entropy. */
export function freshSeed(): number {
  return Math.floor(Math.random() * 2 ** 21) * WORD + Math.floor(Math.random() * WORD);
}
