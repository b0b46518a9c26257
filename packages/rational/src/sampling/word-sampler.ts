import { type Choose, type Codes, InputError, type Random, type Sampler } from '@genrgens/core';
import { figure } from '@genrgens/core/internal';
import type { Automaton } from '../language/automaton.js';
import { MOST_DRAWS_A_WORD, MOST_STATES, MOST_SYMBOLS_A_WORD } from '../limits.js';
import { Rejection } from './rejection.js';
import type { WeightedWords } from './weighted-words.js';

/** The mean draws a word past which it pays to try determinising: within few states, then within the limit. */
const FEW_DRAWS = 4;
const MANY_DRAWS = 10_000;
const FEW_STATES = 30_000;
/** From this size on, a trial run costs more than that brief try. */
const LONG_WORD = 100_000;
/** A word may take this many times the draws that the limit allows on average. */
const BAD_LUCK = 40;

/** Draws words in proportion to their weights, however many ways the expression matches them. */
export function wordSampler(words: WeightedWords): Sampler {
  const paths = words.pathSampler(words.language.automaton);
  return words.language.ambiguous ? new AmbiguousSampler(words, paths) : paths;
}

/** Chooses for each size between rejection and an unambiguous automaton, from the model and that size alone. */
class AmbiguousSampler implements Sampler {
  readonly ignoresSize: boolean;
  readonly #words: WeightedWords;
  readonly #paths: Sampler;
  readonly #rejection: Rejection;
  /** For each prepared size: the states within which it has an unambiguous automaton, or 0 for rejection. */
  readonly #plans = new Map<number, number>();
  readonly #exactBySize = new Map<number, Sampler>();
  readonly #exactByAutomaton = new WeakMap<Automaton, Sampler>();
  #statesHeld = 0;

  constructor(words: WeightedWords, paths: Sampler) {
    this.ignoresSize = words.ignoresSize;
    this.#words = words;
    this.#paths = paths;
    this.#rejection = new Rejection(paths, words.language);
  }

  prepare(size: number): void {
    if (this.#plans.has(size)) return;
    this.#paths.prepare(size);
    this.#plans.set(size, this.#plan(size));
  }

  draw(size: number, random: Random): Iterable<Codes> {
    const states = this.#plans.get(size)!;
    if (states > 0) return this.#exact(size, states)!.draw(size, random);
    const word = this.#rejection.draw(
      size,
      this.#words.longest(size),
      random,
      BAD_LUCK * this.#mostDraws(size),
    );
    if (!word) throw this.#tooAmbiguous(size);
    return [word];
  }

  unfold(size: number, choose: Choose): Codes {
    const states = this.#plans.get(size)!;
    const exact =
      (states > 0 ? this.#exact(size, states) : this.#exactBySize.get(size)) ??
      this.#hold(size, this.#words.requireUnambiguous(size, 'drawing the last distinct words'));
    return exact.unfold!(size, choose);
  }

  #plan(size: number): number {
    const longest = this.#words.longest(size);
    if (longest >= LONG_WORD && this.#exact(size, FEW_STATES)) return FEW_STATES;
    const draws = longest > MOST_SYMBOLS_A_WORD ? Infinity : this.#rejection.meanDraws(size, longest);
    const mostDraws = this.#mostDraws(size);
    if (draws > FEW_DRAWS && this.#exact(size, FEW_STATES)) return FEW_STATES;
    if (draws > Math.min(MANY_DRAWS, mostDraws) && this.#exact(size, MOST_STATES)) return MOST_STATES;
    if (draws > mostDraws) throw this.#tooAmbiguous(size);
    return 0;
  }

  #exact(size: number, mostStates: number): Sampler | undefined {
    const held = this.#exactBySize.get(size);
    if (held) return held;
    const automaton = this.#words.findUnambiguous(size, mostStates);
    return automaton && this.#hold(size, automaton);
  }

  /** Keeps the sampler of a size. Sizes may share an automaton, and when too much is held it is built again. */
  #hold(size: number, automaton: Automaton): Sampler {
    let sampler = this.#exactByAutomaton.get(automaton);
    if (!sampler) {
      if (this.#statesHeld > MOST_STATES) {
        this.#exactBySize.clear();
        this.#statesHeld = 0;
      }
      this.#statesHeld += automaton.accepting.length;
      this.#exactByAutomaton.set(automaton, (sampler = this.#words.pathSampler(automaton)));
    }
    sampler.prepare(size);
    this.#exactBySize.set(size, sampler);
    return sampler;
  }

  #mostDraws(size: number): number {
    return Math.min(MOST_DRAWS_A_WORD, MOST_SYMBOLS_A_WORD / this.#words.longest(size));
  }

  #tooAmbiguous(size: number): InputError {
    const words = this.ignoresSize ? 'its words' : `words of size ${size}`;
    return InputError.at(
      this.#words.language.span,
      `the expression matches ${words} in too many ways: correcting for that passes the limit of ` +
        `${figure(MOST_DRAWS_A_WORD)} draws or ${figure(MOST_SYMBOLS_A_WORD)} symbols a word, and determinising ` +
        `passes the limit of ${figure(MOST_STATES)} states`,
      'Make some gaps or repeats narrower, or use a smaller size.',
    );
  }
}
