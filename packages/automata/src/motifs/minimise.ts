import type { Constraint } from '@genrgens/core';

/**
 * The smallest constraint with the same words, by Hopcroft's algorithm (1971), or nothing if it has no word.
 * Every state of the result can reach an accepting one.
 */
export function minimise({ next, accepting }: Constraint, width: number): Constraint | undefined {
  const dead = accepting.length;
  const states = dead + 1;
  const target = (state: number, column: number): number =>
    state === dead || next[state * width + column] < 0 ? dead : next[state * width + column];
  // The states that a column takes to a given state form a linked list.
  const lastInto = new Int32Array(states * width).fill(-1);
  const previous = new Int32Array(states * width);
  for (let state = 0; state < states; state++) {
    for (let column = 0; column < width; column++) {
      previous[state * width + column] = lastInto[target(state, column) * width + column];
      lastInto[target(state, column) * width + column] = state;
    }
  }

  const partition = new Partition(states);
  for (let state = 0; state < dead; state++) if (accepting[state]) partition.mark(state);
  partition.split();
  // A new block is always the smaller part of an old one, so it is enough to split by each new block.
  for (let block = 1; block < partition.count; block++) {
    const members = partition.members(block);
    for (let column = 0; column < width; column++) {
      for (const member of members) {
        for (
          let state = lastInto[member * width + column];
          state >= 0;
          state = previous[state * width + column]
        ) {
          partition.mark(state);
        }
      }
      partition.split();
    }
  }

  const { blockOf } = partition;
  if (blockOf[0] === blockOf[dead]) return undefined;
  const indices = new Map([
    [blockOf[dead], -1],
    [blockOf[0], 0],
  ]);
  const kept = [0];
  const table: number[] = [];
  for (const state of kept) {
    for (let column = 0; column < width; column++) {
      const after = target(state, column);
      if (!indices.has(blockOf[after])) indices.set(blockOf[after], kept.push(after) - 1);
      table.push(indices.get(blockOf[after])!);
    }
  }
  return { next: Int32Array.from(table), accepting: Uint8Array.from(kept, (state) => accepting[state]) };
}

/** Blocks of states, each a stretch of `#order` with its marked states at the front. */
class Partition {
  readonly blockOf: Int32Array;
  readonly #order: Int32Array;
  readonly #placeOf: Int32Array;
  readonly #blocks: { start: number; end: number; marked: number }[];
  #touched: number[] = [];

  constructor(states: number) {
    this.blockOf = new Int32Array(states);
    this.#order = this.blockOf.map((_, state) => state);
    this.#placeOf = this.#order.slice();
    this.#blocks = [{ start: 0, end: states, marked: 0 }];
  }

  get count(): number {
    return this.#blocks.length;
  }

  members(block: number): Int32Array {
    return this.#order.slice(this.#blocks[block].start, this.#blocks[block].end);
  }

  /** A state is marked at most once between splits. */
  mark(state: number): void {
    const block = this.#blocks[this.blockOf[state]];
    if (block.marked === 0) this.#touched.push(this.blockOf[state]);
    const front = block.start + block.marked++;
    const other = this.#order[front];
    this.#order[(this.#placeOf[other] = this.#placeOf[state])] = other;
    this.#order[(this.#placeOf[state] = front)] = state;
  }

  split(): void {
    for (const index of this.#touched) {
      const block = this.#blocks[index];
      const { start, end } = block;
      const middle = start + block.marked;
      block.marked = 0;
      if (middle === end) continue;
      const [from, to] =
        middle - start <= end - middle ? [start, (block.start = middle)] : [(block.end = middle), end];
      for (let place = from; place < to; place++) this.blockOf[this.#order[place]] = this.#blocks.length;
      this.#blocks.push({ start: from, end: to, marked: 0 });
    }
    this.#touched = [];
  }
}
