import { InputError, type Span } from '@genrgens/core';
import { figure } from '@genrgens/core/internal';
import type { Expression } from '../expression/expression.js';
import { MOST_ARCS } from '../limits.js';
import { type Atoms, findAtoms } from './atoms.js';
import type { Automaton } from './automaton.js';
import { compile } from './compile.js';
import { determinise } from './determinise.js';
import { minimise } from './minimise.js';
import { Simulation } from './simulation.js';
import { type Sizes, unroll } from './unroll.js';

/** The words of an expression, and the automata that read them. */
export class Language {
  readonly atoms: Atoms;
  /** A small automaton of all the words. */
  readonly automaton: Automaton;
  /** Whether a word may have several paths in `automaton`. */
  readonly ambiguous: boolean;
  /** The sizes of the shortest and the longest word. The second may be `Infinity`. */
  readonly sizes: Sizes;
  /** The outcome of determinising for all sizes at once, by the number of states allowed. */
  readonly #wholes = new Map<number, Automaton | undefined>();

  /** `span` is the place of the expression. */
  constructor(
    expression: Expression,
    symbolCount: number,
    readonly span: Span,
  ) {
    this.atoms = findAtoms(expression, symbolCount);
    const compiled = compile(expression, this.atoms);
    if (!compiled) {
      throw InputError.at(
        span,
        `the expression's automaton is past the limit of ${figure(MOST_ARCS)} transitions`,
        'Repeat fewer times, or make fewer parts optional.',
      );
    }
    this.automaton = compiled.automaton;
    this.ambiguous = compiled.ambiguous;
    this.sizes = { shortest: expression.shortest, longest: expression.longest };
  }

  /** An automaton with exactly one path for each word of these sizes; `undefined` past `mostStates`. */
  unambiguous(sizes: Sizes, mostStates: number): Automaton | undefined {
    const noWord = sizes.shortest > this.sizes.longest || sizes.longest < this.sizes.shortest;
    if (!this.ambiguous || noWord) return this.automaton;
    // With a star, one automaton for all sizes is the smaller. With gaps, knowing the size saves far more.
    return this.sizes.longest === Infinity
      ? (this.#whole(Math.min(mostStates, 50_000)) ??
          this.#unrolled(sizes, mostStates) ??
          this.#whole(mostStates))
      : (this.#unrolled(sizes, mostStates) ?? this.#whole(Math.min(mostStates, 50_000)));
  }

  #whole(mostStates: number): Automaton | undefined {
    if (!this.#wholes.has(mostStates)) {
      const dfa = determinise(this.automaton, mostStates, new Simulation(this.automaton));
      this.#wholes.set(mostStates, dfa && minimise(dfa));
    }
    return this.#wholes.get(mostStates);
  }

  #unrolled(sizes: Sizes, mostStates: number): Automaton | undefined {
    const layered = unroll(this.automaton, sizes, mostStates);
    const dfa = layered && determinise(layered, mostStates, new Simulation(layered, layered.layers));
    return dfa && minimise(dfa);
  }
}
