import { AliasTable, type Random } from '@genrgens/core';
import { lengthen, type LoopMoves, type Moves } from './loop-moves.js';

/** Longer moves are worth it only while their table stays in the processor's cache. */
const MOST_LONG_MOVES = 2 ** 15;
/** A cell holds its threshold, then the word and the next row of its alias, then its own. */
const CELL = 5;

/**
 * Alias tables for a loop, which give up to four bytes of codes for 32 random bits. A row is named by its first
 * cell, times 32, plus the base-2 logarithm of its number of cells.
 */
export class JumpTable {
  /** The number of symbols in a jump. */
  readonly stride: number;
  readonly #bytes: number;
  readonly #cells: Int32Array;
  readonly #keep: Float64Array;
  readonly #names: Int32Array;
  readonly #stateOfRow: Int32Array;
  #current = 0;

  constructor(single: LoopMoves, codeBytes: number) {
    let moves: Moves = single;
    while ((moves.stride + 1) * codeBytes <= 4) {
      const longer = lengthen(moves, single, 8 * codeBytes, MOST_LONG_MOVES);
      if (!longer) break;
      moves = longer;
    }
    const { firstMove, word, nextRow } = moves;
    const { firstCell, keep, alias } = new AliasTable(moves.probability, firstMove);
    const names = single.stateOfRow.map(
      (_, row) => 32 * firstCell[row] + 31 - Math.clz32(firstCell[row + 1] - firstCell[row]),
    );
    const cells = new Int32Array(CELL * keep.length);
    for (let row = 0; row < names.length; row++) {
      for (
        let cell = firstCell[row];
        cell < firstCell[row + 1] && firstMove[row] < firstMove[row + 1];
        cell++
      ) {
        const other = firstMove[row] + alias[cell];
        const own = keep[cell] > 0 ? firstMove[row] + cell - firstCell[row] : other;
        cells[CELL * cell] = keep[cell] * (1 << (30 - (names[row] & 31)));
        cells[CELL * cell + 1] = word[other];
        cells[CELL * cell + 2] = names[nextRow[other]];
        cells[CELL * cell + 3] = word[own];
        cells[CELL * cell + 4] = names[nextRow[own]];
      }
    }
    this.stride = moves.stride;
    this.#bytes = moves.stride * codeBytes;
    this.#cells = cells;
    this.#keep = keep;
    this.#names = names;
    this.#stateOfRow = single.stateOfRow;
  }

  /** Starts a turn of the loop. */
  enter(state: number): void {
    this.#current = this.#names[state - this.#stateOfRow[0]];
  }

  /** The state that the jumps have led to. */
  leave(): number {
    let low = 0;
    for (let high = this.#names.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (this.#names[middle] < this.#current) low = middle + 1;
      else high = middle;
    }
    return this.#stateOfRow[low];
  }

  /** Writes the codes of `count` jumps from the byte `offset`, and up to three bytes of junk after them. */
  jump(count: number, random: Random, output: DataView, offset: number): void {
    const cells = this.#cells;
    const bytes = this.#bytes;
    let row = this.#current;
    for (const end = offset + count * bytes; offset < end; offset += bytes) {
      const bits = random.int32();
      const cell = (row >> 5) + (bits & ((1 << row) - 1));
      // The bits above the cell's are the leading digits of a uniform number. On a tie, more are drawn.
      let gap = ((bits >>> 2) >> row) - cells[CELL * cell];
      if (gap === 0 && random.bernoulli((this.#keep[cell] * (1 << (30 - (row & 31)))) % 1)) gap = -1;
      const outcome = CELL * cell + 1 + ((gap >> 31) & 2);
      output.setInt32(offset, cells[outcome], true);
      row = cells[outcome + 1];
    }
    this.#current = row;
  }
}
