import { type Constraint, InputError } from '@genrgens/core';
import { IntList } from '../internal/int-list.js';
import { MOST_PRODUCT_ARCS, MOST_PRODUCT_STATES } from '../limits.js';
import { isMute, type WeightedAutomaton } from '../weighted-automaton.js';
import { trim } from './trim.js';

/**
 * The automaton with the same weight on the words that `constraint` accepts, and no other word. It keeps only the
 * pairs of states that lie on such a word.
 */
export function intersect(automaton: WeightedAutomaton, constraint: Constraint): WeightedAutomaton {
  const { initial, final, firstArc, arcClass, arcTarget, arcWeight, labels } = automaton;
  const splitter = new ClassSplitter(automaton, constraint);
  const pairs = new PairIndex(initial.length);
  for (let state = 0; state < initial.length; state++) if (initial[state] > 0) pairs.indexOf(state, 0);
  const starts = pairs.left.length;
  // Once nothing more is printed, all the accepting states are alike.
  const accepted = constraint.accepting.indexOf(1);

  const [firsts, classes, targets, origins] = [new IntList(), new IntList(), new IntList(), new IntList()];
  for (let pair = 0; pair < pairs.left.length; pair++) {
    firsts.push(targets.length);
    const state = pairs.left.items[pair];
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      const mute = isMute(automaton, arcTarget[arc]);
      for (const part of splitter.split(arcClass[arc], pairs.right.items[pair])) {
        classes.push(part.index);
        targets.push(
          pairs.indexOf(arcTarget[arc], mute && constraint.accepting[part.next] ? accepted : part.next),
        );
        origins.push(arc);
      }
    }
    if (pairs.left.length > MOST_PRODUCT_STATES || targets.length > MOST_PRODUCT_ARCS) {
      throw new InputError({
        message: `the model and the motifs together pass the limit of ${MOST_PRODUCT_STATES} states or ${MOST_PRODUCT_ARCS} transitions`,
        hint: 'Use fewer motifs, or a smaller model. Each required motif doubles the number of states.',
      });
    }
  }
  firsts.push(targets.length);

  const left = pairs.left.toArray();
  const right = pairs.right.items;
  return trim({
    symbolWeights: automaton.symbolWeights,
    classes: splitter.classes,
    initial: new Float64Array(left.length).map((_, pair) => (pair < starts ? initial[left[pair]] : 0)),
    final: new Float64Array(left.length).map(
      (_, pair) => final[left[pair]] * constraint.accepting[right[pair]],
    ),
    firstArc: firsts.toArray(),
    arcClass: classes.toArray(),
    arcTarget: targets.toArray(),
    arcWeight: new Float64Array(origins.length).map((_, arc) => arcWeight[origins.items[arc]]),
    labels: labels && { names: labels.names, ofState: left.map((state) => labels.ofState[state]) },
  });
}

/** Numbers the pairs of states as they are met. */
class PairIndex {
  readonly left = new IntList();
  readonly right = new IntList();
  /** Most states have a single partner, and need no hashing. */
  readonly #firstPair: Int32Array;
  readonly #others = new Map<number, number>();

  constructor(leftCount: number) {
    this.#firstPair = new Int32Array(leftCount).fill(-1);
  }

  indexOf(left: number, right: number): number {
    const first = this.#firstPair[left];
    if (first < 0) this.#firstPair[left] = this.left.length;
    else if (this.right.items[first] === right) return first;
    else {
      const key = right * this.#firstPair.length + left;
      const known = this.#others.get(key);
      if (known !== undefined) return known;
      this.#others.set(key, this.left.length);
    }
    this.left.push(left);
    this.right.push(right);
    return this.left.length - 1;
  }
}

/** A class of the product, and the state of the constraint that its symbols lead to. */
interface Part {
  readonly index: number;
  readonly next: number;
}

/** Splits classes by where their symbols take the constraint. */
class ClassSplitter {
  readonly classes: number[][] = [];
  readonly #indices = new Map<string, number>();
  readonly #parts: (Part[] | undefined)[][] = [];
  readonly #automaton: WeightedAutomaton;
  readonly #constraint: Constraint;

  constructor(automaton: WeightedAutomaton, constraint: Constraint) {
    this.#automaton = automaton;
    this.#constraint = constraint;
  }

  split(index: number, state: number): Part[] {
    return ((this.#parts[state] ??= [])[index] ??= this.#divide(this.#automaton.classes[index], state));
  }

  #divide(codes: readonly number[], state: number): Part[] {
    if (codes.length === 0) return [{ index: this.#indexOf([]), next: state }];
    const byNext = new Map<number, number[]>();
    for (const code of codes) {
      const next = this.#constraint.next[state * this.#automaton.symbolWeights.length + code];
      if (next >= 0 && !byNext.get(next)?.push(code)) byNext.set(next, [code]);
    }
    return Array.from(byNext, ([next, part]) => ({ index: this.#indexOf(part), next }));
  }

  #indexOf(codes: number[]): number {
    const key = codes.join();
    if (!this.#indices.has(key)) this.#indices.set(key, this.classes.push(codes) - 1);
    return this.#indices.get(key)!;
  }
}
