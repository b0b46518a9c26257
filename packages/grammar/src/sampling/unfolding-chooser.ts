import type { Choose } from '@genrgens/core';
import { countAlternatives } from '../structure/normal-form.js';
import type { WeightTable } from '../tables/weight-table.js';
import { toLogarithm } from '../tables/wide.js';
import type { Chooser } from './deriver.js';

/** Leaves each choice to the caller. Impossible alternatives are not offered, and a forced choice is not asked. */
export function unfoldingChooser(table: WeightTable): Chooser<Choose> {
  return {
    choose(node, size, choose) {
      const count = countAlternatives(table.form, node, size);
      const possible: number[] = [];
      const logShares: number[] = [];
      for (let alternative = 0; alternative < count; alternative++) {
        const logShare = table.share(node, size, alternative, toLogarithm);
        if (logShare === -Infinity) continue;
        possible.push(alternative);
        logShares.push(logShare);
      }
      return possible[possible.length === 1 ? 0 : choose(logShares)];
    },
  };
}
