import { IntList } from '@genrgens/automata/internal';
import type { Expression } from '../expression/expression.js';
import { MOST_ARCS } from '../limits.js';
import type { Atoms } from './atoms.js';
import { arcKey, type Automaton, AutomatonWriter, distinct } from './automaton.js';

/** The atom of an arc that reads nothing. */
const EMPTY = -1;
const END = 0;

/**
 * Thompson's automaton of an expression, with its empty arcs removed; `undefined` past the limit on arcs.
 * Where `substitute` gives an automaton for a part of the expression, that one is copied in.
 */
export function buildAutomaton(
  expression: Expression,
  atoms: Atoms,
  substitute?: (part: Expression) => Automaton | undefined,
): Automaton | undefined {
  const graph = new Graph();
  const atomLists = new Map<readonly number[], number[]>();

  /** Adds paths from `from` to `to`. None enters `from` or leaves `to`, so parts can share both. */
  function connect(part: Expression, from: number, to: number): void {
    if (graph.isFull) return;
    const ready = substitute?.(part);
    if (ready) {
      graph.copyNonEmpty(ready, from, to);
      if (part.shortest === 0) graph.addArc(from, EMPTY, to);
    } else if (part.kind === 'class') {
      if (!atomLists.has(part.codes))
        atomLists.set(part.codes, distinct(part.codes.map((code) => atoms.atomOf[code])));
      for (const atom of atomLists.get(part.codes)!) graph.addArc(from, atom, to);
    } else if (part.kind === 'repeat') connectRepeat(part, from, to);
    else if (part.kind === 'union') for (const each of part.parts) connect(each, from, to);
    else if (part.parts.length === 0) graph.addArc(from, EMPTY, to);
    else {
      for (let index = 0; index < part.parts.length; index++) {
        const next = index === part.parts.length - 1 ? to : graph.addState();
        connect(part.parts[index], from, next);
        from = next;
      }
    }
  }

  function connectRepeat(part: Expression & { kind: 'repeat' }, from: number, to: number): void {
    const { body, min, max } = part;
    // Copies that may each be skipped would give every state an arc to every later one. So where the body has
    // the empty word, up to `max` of its other words are read instead.
    const once = body.shortest === 0 && max < Infinity && buildAutomaton(body, atoms, substitute);
    if (once === undefined) graph.isFull = true;
    const copies = max === Infinity ? min - 1 : max;
    for (let copy = 0; copy < copies && !graph.isFull; copy++) {
      const next = copy === max - 1 ? to : graph.addState();
      if (copy >= min) graph.addArc(from, EMPTY, to);
      if (once) graph.copyNonEmpty(once, from, next);
      else connect(body, from, next);
      from = next;
    }
    if (max !== Infinity) return;
    const [first, last] = [graph.addState(), graph.addState()];
    connect(body, first, last);
    graph.addArc(from, EMPTY, min === 0 ? last : first);
    graph.addArc(last, EMPTY, first);
    graph.addArc(last, EMPTY, to);
  }

  const start = graph.addState();
  connect(expression, start, END);
  return graph.isFull ? undefined : graph.withoutEmptyArcs(start);
}

/** An automaton under construction. Each state's arcs are a linked list. */
class Graph {
  /** Whether it has passed the limit on arcs. */
  isFull = false;
  readonly #lastArc = new IntList();
  readonly #earlierArc = new IntList();
  readonly #atom = new IntList();
  readonly #target = new IntList();

  constructor() {
    this.addState();
  }

  addState(): number {
    this.#lastArc.push(-1);
    return this.#lastArc.length - 1;
  }

  addArc(from: number, atom: number, to: number): void {
    this.#earlierArc.push(this.#lastArc.items[from]);
    this.#lastArc.items[from] = this.#atom.length;
    this.#atom.push(atom);
    this.#target.push(to);
    if (this.#atom.length > MOST_ARCS) this.isFull = true;
  }

  /** Adds the paths of an automaton's words, but for the empty one. */
  copyNonEmpty(
    { starts, accepting, firstArc, arcAtom, arcTarget }: Automaton,
    from: number,
    to: number,
  ): void {
    const offset = this.#lastArc.length;
    for (let state = 0; state < accepting.length; state++) {
      this.addState();
      if (accepting[state]) this.addArc(offset + state, EMPTY, to);
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        this.addArc(offset + state, arcAtom[arc], offset + arcTarget[arc]);
      }
    }
    for (const start of starts) {
      for (let arc = firstArc[start]; arc < firstArc[start + 1]; arc++) {
        this.addArc(from, arcAtom[arc], offset + arcTarget[arc]);
      }
    }
  }

  withoutEmptyArcs(start: number): Automaton | undefined {
    const [lastArc, earlierArc, atom, target] = [
      this.#lastArc,
      this.#earlierArc,
      this.#atom,
      this.#target,
    ].map(({ items }) => items);
    const writer = new AutomatonWriter();
    const numbers = new Int32Array(this.#lastArc.length).fill(-1);
    const visitor = new Int32Array(this.#lastArc.length).fill(-1);
    const kept = [start];
    numbers[start] = 0;
    let steps = 0;
    for (const state of kept) {
      const keys: number[] = [];
      const closure = [state];
      visitor[state] = state;
      for (const member of closure) {
        for (let arc = lastArc[member]; arc >= 0; arc = earlierArc[arc], steps++) {
          const next = target[arc];
          if (atom[arc] !== EMPTY) {
            if (numbers[next] < 0) numbers[next] = kept.push(next) - 1;
            keys.push(arcKey(atom[arc], numbers[next]));
          } else if (visitor[next] !== state) {
            visitor[next] = state;
            closure.push(next);
          }
        }
      }
      if (steps > MOST_ARCS) return undefined;
      writer.addArcs(distinct(keys));
      writer.endState(visitor[END] === state);
    }
    return writer.finish([0]);
  }
}
