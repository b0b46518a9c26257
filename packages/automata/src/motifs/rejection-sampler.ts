import { type Codes, type Constraint, type InputError, Random, type Sampler } from '@genrgens/core';
import { MOST_REJECTED_DRAWS, MOST_REJECTED_SYMBOLS } from '../limits.js';

const FEWEST_DRAWS = 100;

/**
 * Draws until `constraint` accepts. Each attempt has a random stream of its own, and is only read. The one that
 * passes is drawn again for the caller, so no sequence is held in memory and no other is annotated.
 */
export function rejectionSampler(
  sampler: Sampler,
  { next, accepting }: Constraint,
  giveUp: (size: number, draws: number) => InputError,
): Sampler {
  const width = next.length / accepting.length;
  let symbols = 0;
  const accepts = (chunks: Iterable<Codes>): boolean => {
    let state = 0;
    for (const codes of chunks) {
      symbols += codes.length;
      for (let index = 0; index < codes.length; index++) {
        state = next[state * width + codes[index]];
        if (state < 0) return false;
      }
    }
    return accepting[state] === 1;
  };
  return {
    ignoresSize: sampler.ignoresSize,
    prepare: (size) => sampler.prepare(size),
    draw(size, random, annotate) {
      const stream = new Random(random.below(2 ** 53));
      const index = random.below(2 ** 53);
      let draws = 0;
      for (
        symbols = 0;
        draws < MOST_REJECTED_DRAWS && (symbols < MOST_REJECTED_SYMBOLS || draws < FEWEST_DRAWS);
        draws++
      ) {
        stream.restart(index, draws);
        if (!accepts(sampler.draw(size, stream))) continue;
        stream.restart(index, draws);
        return sampler.draw(size, stream, annotate);
      }
      throw giveUp(size, draws);
    },
  };
}
