import { AliasTable } from '@genrgens/core';
import type { Transitions } from '../model/transitions.js';

/** An alias table of the exits of every context. Its row `context * phases + phase` has a column for each arc. */
export function exitTable({ table, contextCount, firstArc }: Transitions): AliasTable {
  const { phases, counts } = table;
  if (phases === 1) return new AliasTable(counts, firstArc);
  const weights = new Float64Array(counts.length);
  const offsets = new Int32Array(contextCount * phases + 1);
  for (let row = 0, at = 0; row < contextCount * phases; offsets[++row] = at) {
    const context = Math.floor(row / phases);
    for (let arc = firstArc[context]; arc < firstArc[context + 1]; arc++)
      weights[at++] = counts[arc * phases + (row % phases)];
  }
  return new AliasTable(weights, offsets);
}
