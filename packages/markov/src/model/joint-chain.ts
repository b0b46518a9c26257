import { Chain } from './chain.js';
import { type CountTable, tabulate } from './count-table.js';
import type { Emitter } from './emitter.js';
import type { Transitions } from './transitions.js';

/** The most words that are listed to build a joint chain, counted once for each phase. */
const MOST_WORDS = 2 ** 16;

/**
 * A small hidden Markov model with no dead end, as one plain chain of pairs: the code `state << symbolBits | symbol`.
 * Its context holds both the states' context and every state's. A larger model gives nothing.
 */
export function jointChain(
  hidden: Chain,
  emitters: readonly (Emitter | undefined)[],
  symbolBits: number,
): Chain | undefined {
  const { phases, start } = hidden;
  const pairs = emitters.length << symbolBits;
  const order = emitters.reduce((highest, emitter) => Math.max(highest, emitter?.order ?? 0), hidden.order);
  const prefixLength = Math.max(order, start.wordLength);
  if (pairs > 256 || phases * pairs ** Math.max(order + 1, prefixLength) > MOST_WORDS || hidden.deadEnd)
    return undefined;

  const states = new Uint8Array(prefixLength + 1);
  const symbols = new Uint8Array(prefixLength + 1);
  const times = (a: number, b: number): number => (a > 0 && b > 0 ? Math.max(a * b, Number.MIN_VALUE) : 0);

  /** The probability of `code` after a context. */
  function share(level: Transitions, context: number, code: number, phase: number): number {
    for (let arc = level.firstArc[context]; context >= 0 && arc < level.firstArc[context + 1]; arc++) {
      const count = level.count(arc, phase);
      if (level.symbol(arc) === code && count > 0)
        return Math.max(count / level.total(context, phase), Number.MIN_VALUE);
    }
    return 0;
  }
  const move = (at: number, phase: number): number =>
    share(hidden, hidden.find(states, at), states[at], phase);
  function emission(at: number, phase: number): number {
    const source = emitters[states[at]]?.source(symbols, 0, at, phase);
    return source ? share(source.level, source.context, symbols[at], phase) : 0;
  }

  /** The table of all words of a length, each weighed while it stands in `states` and `symbols`. */
  function list(wordLength: number, columns: number, weigh: (phase: number) => number): CountTable {
    const size = pairs ** wordLength;
    const words = new Uint8Array(size * wordLength);
    const counts = new Float64Array(size * columns);
    for (let entry = 0; entry < size; entry++) {
      for (let at = wordLength - 1, rest = entry; at >= 0; at--, rest = Math.floor(rest / pairs)) {
        const pair = (words[entry * wordLength + at] = rest % pairs);
        states[at] = pair >> symbolBits;
        symbols[at] = pair & ((1 << symbolBits) - 1);
      }
      for (let phase = 0; phase < columns; phase++) counts[entry * columns + phase] = weigh(phase);
    }
    return tabulate({ size, wordLength, phases: columns, words, counts }, pairs);
  }

  const startTotal = start.counts.reduce((sum, count) => sum + count);
  const startShares = new Map(
    Array.from(start.counts, (count, prefix) => [
      start.words.subarray(prefix * start.wordLength, (prefix + 1) * start.wordLength).join(),
      Math.max(count / startTotal, Number.MIN_VALUE),
    ]),
  );
  const prefixes = list(prefixLength, 1, () => {
    let weight = startShares.get(states.subarray(0, start.wordLength).join()) ?? 0;
    for (let at = 0; at < prefixLength && weight > 0; at++) {
      weight = times(
        weight,
        times(at < start.wordLength ? 1 : move(at, at % phases), emission(at, at % phases)),
      );
    }
    return weight;
  });
  const steps = list(order + 1, phases, (phase) => times(move(order, phase), emission(order, phase)));
  return new Chain(
    Array.from({ length: pairs }, (_, pair) => `${pair}`),
    steps,
    prefixes,
  );
}
