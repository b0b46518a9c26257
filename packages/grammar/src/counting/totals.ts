import type { Context } from '@genrgens/core';
import { formatDecimal } from '@genrgens/core/internal';
import type { GrammarFile } from '../reading/read-grammar.js';
import { isOutOfRange, type NormalForm } from '../structure/normal-form.js';
import { WeightTable } from '../tables/weight-table.js';
import { exactTotal } from './exact-total.js';
import { roundWide } from './round-wide.js';
import { wholeWeights } from './whole-weights.js';

const SIGNIFICANT_DIGITS = 12;

/** The number of derivations of a size, whatever their weights. */
export function countDerivations(
  file: GrammarFile,
  form: NormalForm,
  size: number,
  { progress }: Context,
): bigint {
  return isOutOfRange(form, size)
    ? 0n
    : exactTotal(
        form,
        file.weights.map(() => 1n),
        size,
        progress,
      );
}

/** Their total weight: rounded in floating point, and otherwise with every digit. */
export function totalWeight(file: GrammarFile, form: NormalForm, size: number, context: Context): string {
  if (isOutOfRange(form, size)) return '0';
  if (context.options.floatingPoint) {
    const table = new WeightTable(
      form,
      file.weights.map(({ value }) => value),
    ).extend(size, context.progress);
    return formatDecimal(roundWide(table.weight(form.start, size), SIGNIFICANT_DIGITS));
  }
  const { values, unit } = wholeWeights(file.weights);
  const digits = exactTotal(form, values, size, context.progress) * unit.digits ** BigInt(size);
  return formatDecimal({ digits, exponent: unit.exponent * size });
}
