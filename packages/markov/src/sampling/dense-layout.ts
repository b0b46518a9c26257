import type { Codes } from '@genrgens/core';
import type { Chain } from '../model/chain.js';

/**
 * A table with a row for every phase and possible context, and a column for every word of `stride` symbols.
 * Contexts and columns are words packed at `symbolBits` a symbol, the newest symbol lowest.
 */
export interface DenseLayout {
  readonly symbolBits: number;
  readonly stride: number;
  readonly contextBits: number;
  readonly columnBits: number;
}

/** At two bytes a cell, a table this large stays in a core's second-level cache. */
const CACHED_CELLS = 2 ** 18;
/** A larger table must be at least this full, so that memory stays in proportion to the entries. */
const LEAST_FILL = 1 / 8;
const MOST_CELLS = 2 ** 25;
const MOST_COLUMN_BITS = 8;
const LONGEST_STRIDE = 4;

/** The layout for a chain, if it suits one. It fixes which random bits make which symbol, and so seeded output. */
export function denseLayout(chain: Chain): DenseLayout | undefined {
  const symbolBits = Math.max(1, 32 - Math.clz32(chain.symbols.length - 1));
  const contextBits = symbolBits * chain.order;
  const cells = (stride: number): number => chain.phases * 2 ** (contextBits + symbolBits * stride);
  const affordable = Math.min(MOST_CELLS, Math.max(CACHED_CELLS, chain.table.counts.length / LEAST_FILL));
  if (symbolBits > MOST_COLUMN_BITS || cells(1) > affordable || chain.deadEnd) return undefined;

  let stride = Math.min(LONGEST_STRIDE, Math.floor(MOST_COLUMN_BITS / symbolBits));
  while (stride > 1 && cells(stride) > CACHED_CELLS) stride--;
  return { symbolBits, stride, contextBits, columnBits: symbolBits * stride };
}

/** The `length` codes before `end`, packed. */
export function pack(codes: Codes, end: number, length: number, symbolBits: number): number {
  let packed = 0;
  for (let at = end - length; at < end; at++) packed = (packed << symbolBits) | codes[at];
  return packed;
}

/** The probability of each cell: that its column's word follows its row's context, from its row's phase on. */
export function cellProbabilities(
  chain: Chain,
  { symbolBits, stride, contextBits, columnBits }: DenseLayout,
): Float64Array {
  const { phases, order, table, firstArc, arcTarget } = chain;
  const probabilities = new Float64Array(phases * 2 ** (contextBits + columnBits));

  function spread(
    row: number,
    column: number,
    steps: number,
    context: number,
    phase: number,
    probability: number,
  ): void {
    const total = chain.total(context, phase);
    for (let arc = firstArc[context]; arc < firstArc[context + 1]; arc++) {
      const count = chain.count(arc, phase);
      if (count === 0) continue;
      const longer = (column << symbolBits) | chain.symbol(arc);
      const product = Math.max(probability * (count / total), Number.MIN_VALUE);
      if (steps === 1) probabilities[row + longer] = product;
      else spread(row, longer, steps - 1, arcTarget[arc], (phase + 1) % phases, product);
    }
  }

  for (let context = 0; context < chain.contextCount; context++) {
    const packed = pack(table.words, firstArc[context] * table.wordLength + order, order, symbolBits);
    for (let phase = 0; phase < phases; phase++) {
      if (chain.reaches(context, phase))
        spread(((phase << contextBits) | packed) << columnBits, 0, stride, context, phase, 1);
    }
  }
  return probabilities;
}
