import type { WeightedAutomaton } from '@genrgens/automata';
import { MOST_PRODUCT_ARCS, MOST_PRODUCT_STATES } from '@genrgens/automata/internal';
import { InputError } from '@genrgens/core';

/** Throws if an automaton of so many states and arcs is too large. */
export function checkSize(states: number, arcs: number): void {
  if (states <= MOST_PRODUCT_STATES && arcs <= MOST_PRODUCT_ARCS) return;
  throw new InputError({
    message: `conditioning this model passes the limit of ${MOST_PRODUCT_STATES} states or ${MOST_PRODUCT_ARCS} transitions`,
    hint: 'Use a lower order, fewer phases or fewer hidden states.',
  });
}

/** Collects the arcs of an automaton, state by state. It starts in state 0, and a word may end in any state. */
export class AutomatonBuilder {
  /** The class of the arcs that print nothing. Any other class is the symbol of the same number. */
  readonly silence: number;
  readonly #firstArc = [0];
  readonly #arcClass: Int32Array;
  readonly #arcTarget: Int32Array;
  readonly #arcWeight: Float64Array;
  #arcs = 0;

  constructor(symbolCount: number, states: number, mostArcs: number) {
    checkSize(states, mostArcs);
    this.silence = symbolCount;
    this.#arcClass = new Int32Array(mostArcs);
    this.#arcTarget = new Int32Array(mostArcs);
    this.#arcWeight = new Float64Array(mostArcs);
  }

  /** Adds an arc of positive probability, which stays positive even if it has been rounded to 0. */
  addArc(symbol: number, target: number, probability: number): void {
    this.#arcClass[this.#arcs] = symbol;
    this.#arcTarget[this.#arcs] = target;
    this.#arcWeight[this.#arcs++] = Math.max(probability, Number.MIN_VALUE);
  }

  endState(): void {
    this.#firstArc.push(this.#arcs);
  }

  finish(): WeightedAutomaton {
    const states = this.#firstArc.length - 1;
    return {
      symbolWeights: new Array<number>(this.silence).fill(1),
      classes: [...Array.from({ length: this.silence }, (_, code) => [code]), []],
      initial: new Float64Array(states).fill(1, 0, 1),
      final: new Float64Array(states).fill(1),
      firstArc: Int32Array.from(this.#firstArc),
      arcClass: this.#arcClass.subarray(0, this.#arcs),
      arcTarget: this.#arcTarget.subarray(0, this.#arcs),
      arcWeight: this.#arcWeight.subarray(0, this.#arcs),
    };
  }
}
