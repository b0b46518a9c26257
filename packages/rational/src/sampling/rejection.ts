import { type Codes, createCodes, Random, type Sampler } from '@genrgens/core';
import type { Language } from '../language/language.js';
import { matchCounter } from './match-counter.js';

/** A trial run has this many draws, or fewer if they would have more symbols than this. */
const TRIAL_DRAWS = 32;
const TRIAL_SYMBOLS = 100_000;

/**
 * Draws words from an ambiguous automaton. A word w with m paths is proposed in proportion to m · weight(w), and
 * kept with probability 1 / m, so the words kept follow their weights.
 */
export class Rejection {
  readonly #paths: Sampler;
  readonly #symbolCount: number;
  readonly #countMatches: (word: Codes) => number;
  #buffer: Codes;

  /** `paths` draws from the language's own automaton, or from some of its words with all their paths. */
  constructor(paths: Sampler, language: Language) {
    this.#paths = paths;
    this.#symbolCount = language.atoms.atomOf.length;
    this.#countMatches = matchCounter(language);
    this.#buffer = createCodes(this.#symbolCount, 0);
  }

  /** An estimate of the draws that a word takes. It has a seed of its own, so it is the same in every run. */
  meanDraws(size: number, longest: number): number {
    const draws = Math.min(TRIAL_DRAWS, Math.ceil(TRIAL_SYMBOLS / (longest + 1)));
    const random = new Random(0);
    let kept = 0;
    for (let draw = 0; draw < draws; draw++)
      kept += 1 / this.#countMatches(this.#propose(size, longest, random));
    return draws / kept;
  }

  /** A word, or `undefined` if `mostDraws` were all rejected. Giving up does not bias the words that come. */
  draw(size: number, longest: number, random: Random, mostDraws: number): Codes | undefined {
    for (let draw = 0; draw < mostDraws; draw++) {
      const word = this.#propose(size, longest, random);
      const matches = this.#countMatches(word);
      // Past the range of doubles, 1 / matches would round a positive probability to zero.
      if (matches === Infinity) return undefined;
      if (matches === 1 || random.bernoulli(1 / matches)) return word;
    }
    return undefined;
  }

  #propose(size: number, longest: number, random: Random): Codes {
    if (this.#buffer.length < longest) this.#buffer = createCodes(this.#symbolCount, longest);
    let length = 0;
    for (const chunk of this.#paths.draw(size, random)) {
      this.#buffer.set(chunk, length);
      length += chunk.length;
    }
    return this.#buffer.subarray(0, length);
  }
}
