import { type Context, type InputError, noWordError, type Sampler } from '@genrgens/core';
import { BIG_INTEGERS } from '../counting/big-integers.js';
import { exactLimit } from '../counting/exact-limit.js';
import { wholeWeights } from '../counting/whole-weights.js';
import type { GrammarFile } from '../reading/read-grammar.js';
import { isOutOfRange, type NormalForm } from '../structure/normal-form.js';
import { checkSize } from '../tables/cost.js';
import { SemiringTable } from '../tables/semiring-table.js';
import { SizeSet } from '../tables/size-set.js';
import { WeightTable } from '../tables/weight-table.js';
import { Deriver } from './deriver.js';
import { exactChooser } from './exact-chooser.js';
import { FloatChooser } from './float-chooser.js';
import { unfoldingChooser } from './unfolding-chooser.js';

/** Above this size, a look at the first sizes may tell that there is no word, and save building the table. */
const LARGE_SIZE = 1000;

/** A sampler of `form`, whose terminals are those of `file` and have positive weights. */
export function createSampler(file: GrammarFile, form: NormalForm, context: Context): Sampler {
  const { progress } = context;
  const weights = file.weights.map(({ value }) => value);
  const table = new WeightTable(form, weights);
  const exact = context.options.floatingPoint ? undefined : exactArithmetic(file, form, context);
  const chooser = exact ? exactChooser(exact.table) : new FloatChooser(table);
  const unfolding = unfoldingChooser(table);
  const deriver = new Deriver(form, weights.length);
  let sizeSet: SizeSet | undefined;
  const sizes = (): SizeSet => (sizeSet ??= new SizeSet(form, weights.length, progress));
  const refuse = (size: number): InputError => noWordError(file.span, size, sizes().nearest(size));

  function grow(size: number): void {
    if (isOutOfRange(form, size)) throw refuse(size);
    checkSize(form, size);
    exact?.checkSize(size);
    const known = size > LARGE_SIZE ? sizes().explore(size >> 3) : undefined;
    if (known?.has(size) === false) throw refuse(size);
    table.extend(size, progress);
  }

  return {
    prepare(size) {
      if (size > table.built) grow(size);
      if (!table.has(form.start, size)) throw refuse(size);
      exact?.table.extend(size, progress);
    },
    draw: (size, random) => [deriver.derive(size, chooser, random)],
    unfold: (size, choose) => deriver.derive(size, unfolding, choose),
  };
}

function exactArithmetic(
  file: GrammarFile,
  form: NormalForm,
  { progress }: Context,
): { table: SemiringTable<bigint>; checkSize: (size: number) => void } {
  const { values } = wholeWeights(file.weights);
  return {
    table: new SemiringTable(form, BIG_INTEGERS, values),
    checkSize: exactLimit(form, values, 'table', progress),
  };
}
