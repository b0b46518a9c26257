import { IntList } from '@genrgens/automata/internal';

/** Numbers tuples of integers in the order in which they are first seen: a hash table with linear probing. */
export class TupleSet {
  /** Tuple `t` is `members.items` from `offsets.items[t]` to `offsets.items[t + 1]`. */
  readonly members = new IntList();
  readonly offsets = new IntList();
  readonly #hashes = new IntList();
  #slots = new Int32Array(64).fill(-1);

  constructor() {
    this.offsets.push(0);
  }

  get size(): number {
    return this.#hashes.length;
  }

  /** The number of the tuple held by the first `length` of `values`, which is added if it is new. */
  intern(values: ArrayLike<number>, length = values.length): number {
    let hash = length;
    for (let i = 0; i < length; i++) {
      hash = Math.imul(hash ^ values[i], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = this.#slots.length - 1;
    let slot = hash & mask;
    for (let tuple; (tuple = this.#slots[slot]) >= 0; slot = (slot + 1) & mask) {
      if (this.#hashes.items[tuple] === hash && this.#equals(tuple, values, length)) return tuple;
    }
    this.#slots[slot] = this.size;
    this.#hashes.push(hash);
    for (let i = 0; i < length; i++) this.members.push(values[i]);
    this.offsets.push(this.members.length);
    if (2 * this.size > mask) this.#grow();
    return this.size - 1;
  }

  #equals(tuple: number, values: ArrayLike<number>, length: number): boolean {
    const start = this.offsets.items[tuple];
    if (this.offsets.items[tuple + 1] - start !== length) return false;
    for (let i = 0; i < length; i++) if (this.members.items[start + i] !== values[i]) return false;
    return true;
  }

  #grow(): void {
    const slots = (this.#slots = new Int32Array(2 * this.#slots.length).fill(-1));
    for (let tuple = 0; tuple < this.size; tuple++) {
      let slot = this.#hashes.items[tuple] & (slots.length - 1);
      while (slots[slot] >= 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = tuple;
    }
  }
}
