import { type Constraint, InputError } from '@genrgens/core';
import { figure } from '@genrgens/core/internal';
import { LARGEST_PRODUCT } from '../limits.js';
import type { Grammar } from '../structure/grammar.js';
import { intersect } from '../structure/intersect.js';

/** The grammar of the derivations whose words meet a constraint. */
export function condition(grammar: Grammar, { next, accepting }: Constraint): Grammar {
  const symbolCount = next.length / accepting.length;
  const product = intersect(
    grammar,
    { next: (state, code) => next[state * symbolCount + code], accepts: (state) => accepting[state] === 1 },
    LARGEST_PRODUCT,
  );
  if (product) return product;
  throw new InputError({
    message: `with these motifs the grammar grows past the limit of ${figure(LARGEST_PRODUCT)} rules`,
    hint: `It grows with the cube of the number of the motifs' states, here ${accepting.length}. Use fewer or shorter motifs.`,
  });
}
