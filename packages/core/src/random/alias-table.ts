import type { Random } from './random.js';

/**
 * Walker's alias method, for many distributions (rows) in one table: a draw takes constant time and, but for
 * rare ties, 32 random bits. Each row is padded to a power of two of cells, so that choosing a cell is exact.
 * A probability has a relative error below (cells in its row) · 2^-50, and a positive one stays positive.
 */
export class AliasTable {
  /** Row `r` has the cells from `firstCell[r]` to `firstCell[r + 1]`. */
  readonly firstCell: Int32Array;
  /** The probability that a cell yields its own column rather than its alias. */
  readonly keep: Float64Array;
  /** The other column of each cell. */
  readonly alias: Int32Array;

  /** Row `r` has the `weights` from `offsets[r]` to `offsets[r + 1]`. Never draw from a row of zeros. */
  constructor(weights: ArrayLike<number>, offsets: ArrayLike<number> = [0, weights.length]) {
    const rows = offsets.length - 1;
    this.firstCell = new Int32Array(rows + 1);
    let widest = 1;
    for (let row = 0; row < rows; row++) {
      const width = 1 << (32 - Math.clz32(Math.max(offsets[row + 1] - offsets[row], 1) - 1));
      this.firstCell[row + 1] = this.firstCell[row] + width;
      widest = Math.max(widest, width);
    }
    this.keep = new Float64Array(this.firstCell[rows]);
    this.alias = new Int32Array(this.firstCell[rows]);
    const work = new Int32Array(widest);
    for (let row = 0; row < rows; row++) this.#fill(row, weights, offsets[row], offsets[row + 1], work);
  }

  /** A column of `row`, counting from 0. */
  draw(random: Random, row = 0): number {
    const first = this.firstCell[row];
    const mask = this.firstCell[row + 1] - first - 1;
    const bits = random.int32();
    const column = bits & mask;
    // The bits above the column's are the leading digits of a uniform number, to compare with `keep`.
    const gap = this.keep[first + column] * 2 ** 32 - ((bits & ~mask) >>> 0);
    const alias = this.alias[first + column];
    if (Math.abs(2 * gap - mask - 1) <= mask + 1) return random.bernoulli(gap / (mask + 1)) ? column : alias;
    return column ^ ((column ^ alias) & -Number(gap < 0));
  }

  /** Vose's construction. `work` holds the columns with too little at its front, and the others at its back. */
  #fill(row: number, weights: ArrayLike<number>, from: number, to: number, work: Int32Array): void {
    const { keep, alias } = this;
    const first = this.firstCell[row];
    const width = this.firstCell[row + 1] - first;
    let heaviest = from;
    for (let i = from; i < to; i++) if (weights[i] > weights[heaviest]) heaviest = i;
    const largest = weights[heaviest];
    if (to === from || largest === 0) return;
    let total = 0;
    for (let i = from; i < to; i++) total += weights[i] / largest;

    let small = 0;
    let large = width;
    for (let column = 0; column < width; column++) {
      const weight = from + column < to ? weights[from + column] : 0;
      const share = weight > 0 ? Math.max((weight / largest) * (width / total), Number.MIN_VALUE) : 0;
      keep[first + column] = share;
      alias[first + column] = heaviest - from;
      if (share < 1) work[small++] = column;
      else work[--large] = column;
    }
    while (small > 0 && large < width) {
      const taker = work[--small];
      const giver = work[large];
      alias[first + taker] = giver;
      keep[first + giver] = keep[first + giver] - 1 + keep[first + taker];
      if (keep[first + giver] < 1) work[small++] = work[large++];
    }
    // What is left holds 1, up to rounding.
    for (; large < width; large++) keep[first + work[large]] = 1;
  }
}
