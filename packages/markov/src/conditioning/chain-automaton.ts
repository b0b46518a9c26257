import type { WeightedAutomaton } from '@genrgens/automata';
import type { Chain } from '../model/chain.js';
import type { CountTable } from '../model/count-table.js';
import { AutomatonBuilder } from './automaton-builder.js';

/** A deterministic automaton in which a word weighs its probability. */
export interface ChainAutomaton extends WeightedAutomaton {
  /** By state, the phase of the next symbol. */
  readonly phaseOf: Int32Array;
}

/**
 * The states are the nodes of the tree of prefixes, level by level; each context in each phase; the dead end; and
 * the silence that follows it. With `stop`, silent arcs make up the size of a word that meets a dead end.
 */
export function chainAutomaton(chain: Chain, stop: boolean): ChainAutomaton {
  const { start, phases, contextCount, firstArc, arcTarget, table } = chain;
  const shared = sharedLengths(start);
  // A prefix adds a node at each depth beyond what it shares with the one before, but for its full length.
  const nodes = shared.reduce((sum, length) => sum + start.wordLength - 1 - length, 0);
  const deadEnd = nodes + contextCount * phases;
  const stateOf = (context: number, phase: number): number =>
    chain.total(context, phase) > 0 ? nodes + context * phases + phase : deadEnd;

  const builder = new AutomatonBuilder(
    chain.symbols.length,
    deadEnd + 2,
    nodes + start.size + table.size * phases + 2,
  );
  const phaseOf = new Int32Array(deadEnd + 2);
  for (let depth = 0, node = 0, child = 1; depth < start.wordLength; depth++) {
    forEachBranch(start, shared, depth, 0, start.size, (from, to, total) => {
      forEachBranch(start, shared, depth + 1, from, to, (prefix, _, count) => {
        const last = depth + 1 === start.wordLength;
        const target = last ? stateOf(chain.startContext[prefix], start.wordLength % phases) : child++;
        builder.addArc(start.words[prefix * start.wordLength + depth], target, count / total);
      });
      builder.endState();
      phaseOf[node++] = depth % phases;
    });
  }
  for (let context = 0; context < contextCount; context++) {
    for (let phase = 0; phase < phases; phase++) {
      const total = chain.total(context, phase);
      for (let arc = firstArc[context]; arc < firstArc[context + 1]; arc++) {
        const count = chain.count(arc, phase);
        if (count > 0)
          builder.addArc(chain.symbol(arc), stateOf(arcTarget[arc], (phase + 1) % phases), count / total);
      }
      // With no prefix, the first state may itself be a dead end.
      if (total === 0 && stop) builder.addArc(builder.silence, deadEnd + 1, 1);
      builder.endState();
      phaseOf[nodes + context * phases + phase] = phase;
    }
  }
  for (let state = deadEnd; state <= deadEnd + 1; state++) {
    if (stop) builder.addArc(builder.silence, deadEnd + 1, 1);
    builder.endState();
  }
  return { ...builder.finish(), phaseOf };
}

/** The number of leading symbols that each word shares with the one before. It is −1 for the first. */
function sharedLengths({ size, wordLength, words }: CountTable): Int32Array {
  return new Int32Array(size).map((_, entry) => {
    if (entry === 0) return -1;
    let length = 0;
    while (words[entry * wordLength + length] === words[(entry - 1) * wordLength + length]) length++;
    return length;
  });
}

/** Visits each run of words that agree on their first `depth` symbols, with the sum of its counts. */
function forEachBranch(
  { counts }: CountTable,
  shared: Int32Array,
  depth: number,
  from: number,
  to: number,
  visit: (from: number, to: number, total: number) => void,
): void {
  for (let end = from; end < to; from = end) {
    let total = counts[end++];
    while (end < to && shared[end] >= depth) total += counts[end++];
    visit(from, end, total);
  }
}
