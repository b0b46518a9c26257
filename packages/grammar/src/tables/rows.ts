import type { NormalForm } from '../structure/normal-form.js';

/** How many of the sizes up to `size` lie in a node's range. */
export function rowLength({ shortest, longest }: NormalForm, node: number, size: number): number {
  return Math.max(0, Math.min(longest[node], size) - shortest[node] + 1);
}

/** Puts the nodes' rows end to end: a node's entry for a size in its range is at `origins[node] + size`. */
export function layOutRows(form: NormalForm, largestSize: number): { origins: Int32Array; cells: number } {
  const origins = new Int32Array(form.nodeCount);
  let cells = 0;
  for (const node of form.order) {
    origins[node] = cells - form.shortest[node];
    cells += rowLength(form, node, largestSize);
  }
  return { origins, cells };
}
