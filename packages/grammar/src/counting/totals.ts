import { type Context, InputError } from '@genrgens/core';
import { formatDecimal } from '@genrgens/core/internal';
import type { GrammarFile } from '../reading/read-grammar.js';
import { isOutOfRange, type NormalForm } from '../structure/normal-form.js';
import { tableCost } from '../tables/cost.js';
import { WeightTable } from '../tables/weight-table.js';
import { exactTotal } from './exact-total.js';
import { roundWide } from './round-wide.js';
import { wholeWeights } from './whole-weights.js';

/** In floating point, a total is exact up to this many digits, if its table takes few steps. */
const MOST_DIGITS = 300;
const FEW_STEPS = 5e6;
/** The digits of any other total. */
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

/** Their total weight: with every digit, but in floating point only if that is short and quick. */
export function totalWeight(file: GrammarFile, form: NormalForm, size: number, context: Context): string {
  if (isOutOfRange(form, size)) return '0';
  const { values, unit } = wholeWeights(file.weights);
  const exponent = unit.exponent * size;
  const exact = (): string =>
    formatDecimal({
      digits: exactTotal(form, values, size, context.progress) * unit.digits ** BigInt(size),
      exponent,
    });
  if (!context.options.floatingPoint) return exact();

  const table = new WeightTable(
    form,
    file.weights.map(({ value }) => value),
  ).extend(size, context.progress);
  const rounded = roundWide(table.weight(form.start, size), SIGNIFICANT_DIGITS);
  const exactDigits = String(rounded.digits).length + rounded.exponent - exponent;
  if (rounded.digits > 0n && exactDigits <= MOST_DIGITS && tableCost(form, size).steps <= FEW_STEPS) {
    try {
      return exact();
    } catch (error) {
      // Other non-terminals may have totals past the limit of exact arithmetic.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return formatDecimal(rounded);
}
