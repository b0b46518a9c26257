import type { Automaton } from './automaton.js';

/** The most pairs of states to keep, and the most arcs to compare. Past either, less is found. */
const MOST_PAIRS = 20_000_000;
const MOST_STEPS = 100_000_000;

/**
 * Which states simulate which. `q` simulates `p` if it accepts when `p` does, and answers each arc of `p` with
 * one of the same atom to a state that simulates its target. Every word of `p` is then a word of `q`.
 */
export class Simulation {
  readonly #automaton: Automaton;
  /** `pairs[row[p] + q]` is 1 if `q` simulates `p`, for two states of one group below `known`. */
  readonly #pairs: Uint8Array;
  readonly #row: Int32Array;
  #known = 0;
  #steps = 0;

  /**
   * With `layers`, layer `i` is the states from `layers[i]` to `layers[i + 1]`, whose arcs all lead to layer
   * `i - 1`, and only states of one layer are compared.
   */
  constructor(automaton: Automaton, layers?: readonly number[]) {
    const states = automaton.accepting.length;
    const bounds = layers ?? [0, states];
    this.#automaton = automaton;
    this.#row = new Int32Array(states);
    let groups = 0;
    let pairs = 0;
    for (; groups + 1 < bounds.length; groups++) {
      const [first, end] = [bounds[groups], bounds[groups + 1]];
      if (pairs + (end - first) ** 2 > MOST_PAIRS) break;
      for (let state = first; state < end; state++, pairs += end - first) this.#row[state] = pairs - first;
    }
    this.#pairs = new Uint8Array(pairs).fill(1);

    for (let group = 0; group < groups; group++) {
      let changed;
      do changed = this.#refine(bounds[group], bounds[group + 1]);
      while (changed && !layers && this.#steps <= MOST_STEPS);
      if (this.#steps > MOST_STEPS) break;
      this.#known = bounds[group + 1];
    }
  }

  /** Drops from the first `count` sorted `states` of one layer those that add no word. Returns how many stay. */
  prune(states: Int32Array, count: number): number {
    if (states[0] >= this.#known) return count;
    const pairs = this.#pairs;
    const row = this.#row;
    let kept = 0;
    candidates: for (let i = 0; i < count; i++) {
      const state = states[i];
      for (let j = 0; j < kept; j++) if (pairs[row[state] + states[j]]) continue candidates;
      let stay = 0;
      for (let j = 0; j < kept; j++) if (!pairs[row[states[j]] + state]) states[stay++] = states[j];
      states[stay] = state;
      kept = stay + 1;
    }
    return kept;
  }

  /** Strikes out the pairs that fail, and tells whether any did. Targets tend to come later, so it goes backward. */
  #refine(first: number, end: number): boolean {
    let changed = false;
    for (let p = end - 1; p >= first && this.#steps <= MOST_STEPS; p--) {
      for (let q = end - 1; q >= first; q--) {
        this.#steps++;
        if (p === q || !this.#pairs[this.#row[p] + q] || this.#answers(p, q)) continue;
        this.#pairs[this.#row[p] + q] = 0;
        changed = true;
      }
    }
    return changed;
  }

  #answers(p: number, q: number): boolean {
    const { accepting, firstArc, arcAtom, arcTarget } = this.#automaton;
    if (accepting[p] > accepting[q]) return false;
    const end = firstArc[q + 1];
    arcs: for (let arc = firstArc[p], from = firstArc[q]; arc < firstArc[p + 1]; arc++) {
      const row = this.#row[arcTarget[arc]];
      for (; from < end && arcAtom[from] < arcAtom[arc]; from++) this.#steps++;
      for (let answer = from; answer < end && arcAtom[answer] === arcAtom[arc]; answer++) {
        this.#steps++;
        if (this.#pairs[row + arcTarget[answer]]) continue arcs;
      }
      return false;
    }
    return true;
  }
}
