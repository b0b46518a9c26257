import type { Random } from '@genrgens/core';
import { countAlternatives } from '../structure/normal-form.js';
import type { SemiringTable } from '../tables/semiring-table.js';
import { boustrophedon, type Chooser } from './deriver.js';

/**
 * Chooses with whole numbers, and so with no error at all: it takes the first alternative whose running sum is
 * above U · total, for a uniform U in [0, 1). The bits of U are drawn as they are needed, mostly 32 in all.
 */
export function exactChooser(table: SemiringTable<bigint>): Chooser<Random> {
  return {
    choose(node, size, random) {
      const count = countAlternatives(table.form, node, size);
      const total = table.at(node, size);
      let bits = 0n;
      // (U · total − running sum) · 2^bits lies in [excess, excess + total).
      let excess = 0n;
      for (let turn = 0; ; turn++) {
        const alternative = boustrophedon(turn, count);
        excess -= table.term(node, size, alternative) << bits;
        for (; excess < 0n; bits += 32n) {
          if (excess + total <= 0n) return alternative;
          excess = (excess << 32n) + total * BigInt(random.int32() >>> 0);
        }
      }
    },
  };
}
