import type { Model } from '../../contract/model.js';
import type { Context, Sampler } from '../../contract/sampler.js';
import { InputError } from '../../diagnostics/errors.js';
import { Random } from '../../random/random.js';
import { ChoiceTrie } from './choice-trie.js';
import { excludeWords } from './exclude-words.js';
import type { WordSet } from './word-set.js';

/** What the urns of a run share. */
export interface UrnSetting {
  readonly model: Model;
  readonly sampler: Sampler;
  readonly seed: number;
  readonly context: Partial<Context>;
}

/** A new word was added; or none is left; or none was found within the limits. */
export type Outcome = 'added' | 'exhausted' | 'stalled';

/** Repeats in a row after which a better method than plain draws is worth its cost. */
const FEW_REPEATS = 100;
/** The symbols that a method may spend on repeats in a row, beyond what the words so far account for. */
const TRIE_PATIENCE = 2e6;
const REJECTION_PATIENCE = 2e7;

/**
 * The words of one size, taken without replacement. Each method proposes from the model's law less some words
 * already taken, and repeats are thrown away. So a new word follows the model's law conditioned on being new,
 * whichever method found it, and the method may change at any time.
 */
export class Urn {
  /** The number of words taken. */
  taken = 0;
  /** The stream on which the model's own sampler gave the last word, or −1 if another method gave it. */
  stream = -1;
  readonly #setting: UrnSetting;
  readonly #size: number;
  readonly #words: WordSet;
  readonly #random: Random;
  /** An unfolded word has no parts, and only conditioning on it can give them back. */
  readonly #unfolds: boolean;
  #streams = 0;
  #method: () => Outcome = () => this.#fromSampler();

  constructor(setting: UrnSetting, size: number, words: WordSet) {
    this.#setting = setting;
    this.#size = size;
    this.#words = words;
    this.#random = new Random(setting.seed);
    const { model, sampler } = setting;
    this.#unfolds = Boolean(sampler.unfold && (model.conditioned || !model.annotates));
  }

  take(): Outcome {
    this.stream = -1;
    const outcome = this.#method();
    if (outcome === 'added') this.taken++;
    return outcome;
  }

  /** Plain draws, for as long as repeats are rare. */
  #fromSampler(): Outcome {
    const { sampler, model } = this.#setting;
    const hasBetter = this.#unfolds || model.conditioned;
    if (this.#reject(sampler, hasBetter ? FEW_REPEATS : this.#patience(REJECTION_PATIENCE))) return 'added';
    if (!this.#unfolds) return this.#fromRemainder();
    const trie = new ChoiceTrie((choose) => sampler.unfold!(this.#size, choose));
    return (this.#method = () => this.#fromTrie(trie))();
  }

  /** Each path through the sampler's choices comes once, however heavy it is. */
  #fromTrie(trie: ChoiceTrie): Outcome {
    for (let tries = this.#patience(TRIE_PATIENCE); tries > 0 && !trie.exhausted && !trie.full; tries--) {
      if (this.#words.add([trie.draw(this.#nextStream())])) return 'added';
    }
    return trie.exhausted ? 'exhausted' : this.#fromRemainder();
  }

  /** Where ambiguity or aliases give a word too many paths: the model conditioned on the words not yet taken. */
  #fromRemainder(): Outcome {
    const { model, sampler, context } = this.#setting;
    const constraint = model.conditioned && excludeWords(this.#words);
    let remainder = sampler;
    try {
      if (constraint) (remainder = model.conditioned!(constraint, context)).prepare(this.#size);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Any other refusal, such as a limit, leaves the question open.
      if (error.diagnostic.code === 'no-word') return 'exhausted';
      remainder = sampler;
    }
    if (remainder === sampler) {
      this.#method = () => (this.#reject(sampler, this.#patience(REJECTION_PATIENCE)) ? 'added' : 'stalled');
      return model.conditioned || this.#unfolds ? this.#method() : 'stalled';
    }
    this.#method = () => (this.#reject(remainder, FEW_REPEATS) ? 'added' : this.#fromRemainder());
    return this.#reject(remainder, 1) ? 'added' : 'stalled';
  }

  #reject(sampler: Sampler, tries: number): boolean {
    for (; tries > 0; tries--) {
      if (!this.#words.add(sampler.draw(this.#size, this.#nextStream()))) continue;
      if (sampler === this.#setting.sampler) this.stream = this.#streams - 1;
      return true;
    }
    return false;
  }

  /** The last of n equally likely words escapes 20 n tries with probability e^-20. */
  #patience(symbols: number): number {
    return FEW_REPEATS + 20 * this.taken + symbols / (this.#size + 20);
  }

  #nextStream(): Random {
    this.#random.restart(this.#streams++, this.#size);
    return this.#random;
  }
}
