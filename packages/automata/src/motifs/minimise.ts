import type { Constraint } from '@genrgens/core';
import { Partition } from '../internal/partition.js';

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

  const accepts = new Uint8Array(states);
  accepts.set(accepting);
  const partition = new Partition(accepts);
  // One of the first two blocks is enough to split by, and then each new block: the smaller part of an old one.
  for (let block = 1; block < partition.count; block++) {
    const members = partition.members.slice(partition.start[block], partition.end[block]);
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

  const blockOf = partition.partOf;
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
