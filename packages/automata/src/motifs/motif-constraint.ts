import { type Constraint, InputError } from '@genrgens/core';
import { IntList } from '../internal/int-list.js';
import { MOST_MOTIF_STATES, MOST_MOTIF_TRANSITIONS } from '../limits.js';
import { Matcher } from './matcher.js';
import { minimise } from './minimise.js';
import type { Motifs } from './read-motifs.js';

/**
 * The smallest automaton, over a model's codes, of the words that hold none of the first `avoided` motifs and
 * each of the others. There is none if no word does.
 */
export function motifConstraint(
  { patterns, columns, columnOfCode }: Motifs,
  avoided: number,
): Constraint | undefined {
  const width = columns.length;
  let whole = minimise(without(patterns.slice(0, avoided), columns), width);
  for (const pattern of patterns.slice(avoided)) {
    const holding = minimise(opposite(without([pattern], columns), width), width);
    whole = whole && holding && conjoin(whole, holding, width);
  }
  if (!whole) return undefined;

  const { accepting } = whole;
  checkSize(accepting.length, accepting.length * columnOfCode.length);
  const next = new Int32Array(accepting.length * columnOfCode.length);
  for (let state = 0, cell = 0; state < accepting.length; state++) {
    for (const column of columnOfCode) next[cell++] = whole.next[state * width + column];
  }
  return { next, accepting };
}

/** The smallest automaton of the words that both accept, if there is any such word. */
export function conjoin(a: Constraint, b: Constraint, width: number): Constraint | undefined {
  const base = b.accepting.length;
  const indices = new Map([[0, 0]]);
  const next = new IntList();
  const accepting: number[] = [];
  for (const pair of indices.keys()) {
    const [left, right] = [Math.floor(pair / base), pair % base];
    accepting.push(a.accepting[left] & b.accepting[right]);
    for (let column = 0; column < width; column++) {
      const [nextLeft, nextRight] = [a.next[left * width + column], b.next[right * width + column]];
      const key = nextLeft < 0 || nextRight < 0 ? -1 : nextLeft * base + nextRight;
      if (key >= 0 && !indices.has(key)) indices.set(key, indices.size);
      next.push(indices.get(key) ?? -1);
    }
    checkSize(indices.size, next.length);
  }
  return minimise({ next: next.toArray(), accepting: Uint8Array.from(accepting) }, width);
}

/** The words that hold none of `patterns`. */
function without(patterns: Motifs['patterns'], columns: Motifs['columns']): Constraint {
  const matcher = new Matcher(patterns, columns);
  const next = new IntList();
  for (let state = 0; state < matcher.states.length; state++) {
    for (let column = 0; column < columns.length; column++) {
      const { matches, hits } = matcher.step(state, column);
      next.push(hits.length > 0 ? -1 : matcher.indexOf(matches));
    }
    checkSize(matcher.states.length, (matcher.states.length + matcher.held) * columns.length);
  }
  return { next: next.toArray(), accepting: new Uint8Array(matcher.states.length).fill(1) };
}

/** The other words, for a constraint in which every state accepts. */
function opposite({ next, accepting }: Constraint, width: number): Constraint {
  const found = accepting.length;
  return {
    next: new Int32Array(next.length + width).map((_, cell) => (next[cell] >= 0 ? next[cell] : found)),
    accepting: new Uint8Array(found + 1).fill(1, found),
  };
}

function checkSize(states: number, transitions: number): void {
  if (states <= MOST_MOTIF_STATES && transitions <= MOST_MOTIF_TRANSITIONS) return;
  throw new InputError({
    message: `the automaton of the motifs passes the limit of ${MOST_MOTIF_STATES} states or ${MOST_MOTIF_TRANSITIONS} transitions`,
    hint: 'Use fewer required motifs, or shorter runs of ambiguity codes.',
  });
}
