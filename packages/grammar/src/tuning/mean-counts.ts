import { countAlternatives, firstSplit, terminalsOf } from '../structure/normal-form.js';
import { layOutRows } from '../tables/rows.js';
import type { WeightTable } from '../tables/weight-table.js';

/** Keeps the sums clear of subnormal numbers, which are slow. */
const NEGLIGIBLE = 1e-290;

/**
 * Each terminal's mean count in a word of a size that `table` holds. The mean number of times that a draw expands
 * a node at a size is handed down to the parts of its alternatives, by their shares. Nothing is subtracted.
 */
export function meanCounts(table: WeightTable, wordSize: number, symbolCount: number): Float64Array {
  const { form } = table;
  const { origins, cells } = layOutRows(form, wordSize);
  const visits = new Float64Array(cells);
  const uses = new Float64Array(form.body.length);
  if (table.has(form.start, wordSize)) visits[origins[form.start] + wordSize] = 1;

  function handDown(node: number, size: number, mean: number): void {
    const count = countAlternatives(form, node, size);
    const split = node > form.empty ? firstSplit(form, node, size) : 0;
    for (let alternative = 0; alternative < count; alternative++) {
      const part = mean * table.share(node, size, alternative);
      if (part < NEGLIGIBLE) continue;
      if (node > form.empty) {
        visits[origins[form.left[node]] + split + alternative] += part;
        visits[origins[form.right[node]] + size - split - alternative] += part;
      } else {
        const rule = form.firstRule[node] + alternative;
        uses[rule] += part;
        visits[origins[form.body[rule]] + size - form.length[rule]] += part;
      }
    }
  }

  const usersFirst = form.order.toReversed();
  for (let size = wordSize; size > 0; size--) {
    for (const node of usersFirst) {
      const mean = table.has(node, size) ? visits[origins[node] + size] : 0;
      if (mean > 0) handDown(node, size, mean);
    }
  }
  const counts = new Float64Array(symbolCount);
  uses.forEach((mean, rule) => {
    for (const code of terminalsOf(form, rule)) counts[code] += mean;
  });
  return counts;
}
