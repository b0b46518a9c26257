import { IntList } from '@genrgens/automata/internal';

/**
 * An automaton with no weights and no empty arcs. Its arcs read atoms: sets of symbols that the expression
 * treats alike. Every state lies on a path from a start to an accepting state.
 */
export interface Automaton {
  readonly starts: readonly number[];
  /** For each state, 1 if a word may end there. */
  readonly accepting: Uint8Array;
  /** State `s` has the arcs from `firstArc[s]` to `firstArc[s + 1]`, sorted by atom, none of them twice. */
  readonly firstArc: Int32Array;
  readonly arcAtom: Int32Array;
  readonly arcTarget: Int32Array;
}

/** Writes an automaton state by state, in order: the arcs of a state, then `endState`. */
export class AutomatonWriter {
  readonly #accepting = new IntList();
  readonly #firstArc = new IntList();
  readonly #arcAtom = new IntList();
  readonly #arcTarget = new IntList();

  constructor() {
    this.#firstArc.push(0);
  }

  get stateCount(): number {
    return this.#accepting.length;
  }

  get arcCount(): number {
    return this.#arcAtom.length;
  }

  addArc(atom: number, target: number): void {
    this.#arcAtom.push(atom);
    this.#arcTarget.push(target);
  }

  /** Adds arcs given by `arcKey`, in order and without repeats. */
  addArcs(keys: readonly number[]): void {
    for (const key of keys) this.addArc(Math.floor(key / 2 ** 32), key % 2 ** 32);
  }

  endState(accepting: boolean): void {
    this.#accepting.push(Number(accepting));
    this.#firstArc.push(this.arcCount);
  }

  finish(starts: readonly number[]): Automaton {
    return {
      starts,
      accepting: new Uint8Array(this.#accepting.toArray()),
      firstArc: this.#firstArc.toArray(),
      arcAtom: this.#arcAtom.toArray(),
      arcTarget: this.#arcTarget.toArray(),
    };
  }
}

/** An arc as one number, which sorts by atom. */
export function arcKey(atom: number, target: number): number {
  return atom * 2 ** 32 + target;
}

/** Sorted, without repeats. */
export function distinct(keys: number[]): number[] {
  const sorted = keys.length > 32 ? new Float64Array(keys).sort() : keys.sort((a, b) => a - b);
  const kept: number[] = [];
  for (let i = 0; i < sorted.length; i++) if (i === 0 || sorted[i] !== sorted[i - 1]) kept.push(sorted[i]);
  return kept;
}

/** The first arc of `state` whose atom is at least `atom`, or the end of its arcs. */
export function findArc({ firstArc, arcAtom }: Automaton, state: number, atom: number): number {
  let low = firstArc[state];
  for (let high = firstArc[state + 1]; low < high;) {
    const middle = (low + high) >> 1;
    if (arcAtom[middle] < atom) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The state that each arc leaves. */
export function arcSources(firstArc: Int32Array): Int32Array {
  const sources = new Int32Array(firstArc.at(-1)!);
  for (let state = 0; state + 1 < firstArc.length; state++)
    sources.fill(state, firstArc[state], firstArc[state + 1]);
  return sources;
}
