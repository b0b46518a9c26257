import type { Progress } from '@genrgens/core';
import { HUGE } from '../structure/grammar.js';
import type { NormalForm } from '../structure/normal-form.js';
import { largestFitting, tableCost } from '../tables/cost.js';
import { shortestPeriod, SizeSet } from '../tables/size-set.js';

const MOST_STEPS = 1e9;
const MOST_CELLS = 1e7;
const MOST_RANGES_SHOWN = 20;

/** The sizes that have words, as in "0, 3 to 5, then 8, 10, 12, … (with period 2)". */
export function describeSizes(form: NormalForm, symbolCount: number, progress: Progress): string {
  const shortest = form.shortest[form.start];
  const longest = form.longest[form.start];
  if (longest < 0) return 'none: every word holds a symbol of weight 0';
  const horizon = largestFitting(longest, (size) => {
    const { cells, steps } = tableCost(form, size);
    return cells <= MOST_CELLS && steps <= MOST_STEPS;
  });
  if (shortest > horizon) return `none below ${shortest}`;
  const sizes = new SizeSet(form, symbolCount, progress).explore(horizon);
  const has = (size: number): boolean => sizes.has(size)!;
  if (longest < HUGE && (horizon === longest || sizes.repetition)) return listRanges(has, longest);
  if (!sizes.repetition) return `${listRanges(has, horizon)} (sizes past ${horizon} were not checked)`;

  // The axiom may repeat sooner and faster than the other nodes.
  let { from } = sizes.repetition;
  const period = shortestPeriod(2 * sizes.repetition.period, (offset) => has(from + offset));
  while (from > 0 && has(from - 1) === has(from - 1 + period)) from--;
  while (!has(from)) from++;
  const early = from > shortest ? `${listRanges(has, from - 1)}, then ` : '';
  if (period === 1) return `${early}every size from ${from}`;
  const shown = listRanges((size) => size >= from && has(size), from + 3 * period - 1);
  return `${early}${shown}, … (with period ${period})`;
}

function listRanges(has: (size: number) => boolean, last: number): string {
  const ranges: string[] = [];
  for (let size = 0; size <= last; size++) {
    if (!has(size)) continue;
    const first = size;
    while (size < last && has(size + 1)) size++;
    ranges.push(size === first ? `${size}` : `${first}${size === first + 1 ? ',' : ' to'} ${size}`);
  }
  if (ranges.length > MOST_RANGES_SHOWN)
    ranges.splice(MOST_RANGES_SHOWN - 1, ranges.length - MOST_RANGES_SHOWN, '…');
  return ranges.join(', ');
}
