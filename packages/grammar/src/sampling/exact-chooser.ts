import type { Random } from '@genrgens/core';
import { countAlternatives } from '../structure/normal-form.js';
import type { SemiringTable } from '../tables/semiring-table.js';
import { boustrophedon, type Chooser } from './deriver.js';

/** Chooses with whole numbers, and so with no error at all. */
export function exactChooser(table: SemiringTable<bigint>): Chooser<Random> {
  return {
    choose(node, size, random) {
      const count = countAlternatives(table.form, node, size);
      let ticket = bigBelow(table.at(node, size), random);
      for (let turn = 0; ; turn++) {
        const alternative = boustrophedon(turn, count);
        ticket -= table.term(node, size, alternative);
        if (ticket < 0n) return alternative;
      }
    },
  };
}

/** Hexadecimal digits drawn at a time. */
const DIGITS = 7;

/** A uniform whole number below `bound`. Each try succeeds more than half of the time. */
function bigBelow(bound: bigint, random: Random): bigint {
  if (bound <= Number.MAX_SAFE_INTEGER) return BigInt(random.below(Number(bound)));
  const digits = bound.toString(16);
  const leading = digits.length % DIGITS || DIGITS;
  const leadingBound = parseInt(digits.slice(0, leading), 16) + 1;
  for (;;) {
    let text = `0x${random.below(leadingBound).toString(16)}`;
    for (let done = leading; done < digits.length; done += DIGITS) {
      text += (random.int32() >>> (32 - 4 * DIGITS)).toString(16).padStart(DIGITS, '0');
    }
    const value = BigInt(text);
    if (value < bound) return value;
  }
}
