import { type Progress, Random } from '@genrgens/core';
import { Deriver } from '../sampling/deriver.js';
import { FloatChooser } from '../sampling/float-chooser.js';
import { binarise } from '../structure/binarise.js';
import type { Grammar } from '../structure/grammar.js';
import { intersect } from '../structure/intersect.js';
import { normalise } from '../structure/normal-form.js';
import { trim } from '../structure/trim.js';
import { largestFitting, tableCost } from '../tables/cost.js';
import { WeightTable } from '../tables/weight-table.js';
import { toLogarithm } from '../tables/wide.js';
import { completeWord, type Witness } from './complete-word.js';
import { listWords } from './list-words.js';

/** The outcome of a search for a word with two derivations. Whether there is one is undecidable in general. */
export interface Ambiguity {
  readonly witness?: Witness;
  /** Without a witness, every word up to this size has been checked. */
  readonly checkedSize: number;
  /** The number of longer words that were checked, at random. */
  readonly sampled: number;
}

// The effort of a search: about a second.
const SIZES_SEARCHED = 100;
const MOST_TABLE_STEPS = 1e8;
/** A listed word costs its size, and 8 more. */
const MOST_LISTED_SYMBOLS = 5_000_000;
const MOST_SAMPLES = 200;
const MOST_PARSING_RULES = 200_000;

/** Lists the short words of every non-terminal, and then counts the derivations of some longer words. */
export function findAmbiguity(grammar: Grammar, symbolCount: number, progress: Progress): Ambiguity {
  const binary = binarise(trim(grammar));
  const form = normalise(binary);
  const reach = largestFitting(
    form.shortest[form.start] + SIZES_SEARCHED,
    (size) => tableCost(form, size).steps <= MOST_TABLE_STEPS,
  );
  const ones = new Array<number>(symbolCount).fill(1);
  const counts = new WeightTable(form, ones).extend(reach, progress);

  const checkedSize = largestListable(counts);
  const repeats = listWords(form, checkedSize);
  if (repeats.size > 0) return { witness: completeWord(binary, repeats), checkedSize, sampled: 0 };

  const deriver = new Deriver(form, symbolCount);
  const chooser = new FloatChooser(counts);
  const sizes = Array.from({ length: reach - checkedSize }, (_, i) => checkedSize + 1 + i).filter((size) =>
    counts.has(form.start, size),
  );
  let sampled = 0;
  for (let budget = MOST_PARSING_RULES; sizes.length > 0 && sampled < MOST_SAMPLES; sampled++) {
    // Short words are cheap, and make the better examples.
    const size = sizes[(sampled >> 3) % sizes.length];
    const word = [...deriver.derive(size, chooser, new Random(0, sampled))];
    const forest = parseForest(binary, word, budget);
    if (!forest) break;
    budget -= forest.rules.length + binary.rules.length;
    if (count(new WeightTable(normalise(forest), ones).extend(size, progress), 0, size) > 1.5) {
      return { witness: completeWord(binary, new Map([[binary.start, word]])), checkedSize, sampled };
    }
  }
  return { checkedSize, sampled };
}

function count(table: WeightTable, node: number, size: number): number {
  const { mantissa, exponent } = table.weight(node, size);
  return Math.exp(toLogarithm(mantissa, exponent));
}

function largestListable(counts: WeightTable): number {
  const { order, empty } = counts.form;
  let symbols = 0;
  for (let size = 0; size <= counts.built; size++) {
    for (const node of order) {
      if (node < empty && counts.has(node, size)) symbols += (size + 8) * count(counts, node, size);
    }
    if (symbols > MOST_LISTED_SYMBOLS) return size - 1;
  }
  return counts.built;
}

/** The grammar of the derivations of one word. */
function parseForest(grammar: Grammar, word: readonly number[], mostRules: number): Grammar | undefined {
  const next = (at: number, code: number): number => (word[at] === code ? at + 1 : -1);
  return intersect(grammar, { next, accepts: (at) => at === word.length }, mostRules);
}
