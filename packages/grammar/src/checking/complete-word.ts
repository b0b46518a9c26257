import FlatQueue from 'flatqueue';
import { nonTerminalPlaces } from '../structure/binarise.js';
import { type Grammar, isTerminal, type Rule, rulesByLeft } from '../structure/grammar.js';
import { type ShortestWords, shortestWords } from '../structure/shortest-words.js';

/** A word with two derivations. */
export interface Witness {
  /** Its symbols, or the first ones if it is very long. */
  readonly codes: readonly number[];
  readonly cut: boolean;
}

/** How a derivation from the axiom reaches a non-terminal: through this place of this rule. */
interface Arrival {
  readonly rule: Rule;
  readonly place: number;
  /** The least number of symbols around the non-terminal. */
  readonly around: number;
}

const LONGEST_SHOWN = 300;

/** Given words of some non-terminals, the shortest word of the axiom that is derived through one of them. */
export function completeWord(grammar: Grammar, parts: ReadonlyMap<number, readonly number[]>): Witness {
  const shortest = shortestWords(grammar);
  const groups = rulesByLeft(grammar);
  const sizeOf = (symbol: number): number => (isTerminal(symbol) ? 1 : shortest.sizes[~symbol]);

  const arrivals = new Map<number, Arrival>();
  const queue = new FlatQueue<Arrival>();
  let reached = grammar.start;
  for (let around = 0; !parts.has(reached);) {
    for (const rule of groups[reached]) {
      const size = rule.right.reduce((sum, symbol) => sum + sizeOf(symbol), around);
      for (const place of nonTerminalPlaces(rule.right)) {
        const arrival = { rule, place, around: size - sizeOf(rule.right[place]) };
        queue.push(arrival, arrival.around);
      }
    }
    let next: Arrival;
    do {
      next = queue.pop()!;
      reached = ~next.rule.right[next.place];
    } while (reached === grammar.start || arrivals.has(reached));
    arrivals.set(reached, next);
    around = next.around;
  }

  const path: Arrival[] = [];
  for (let at = reached; at !== grammar.start; at = path.at(-1)!.rule.left) path.push(arrivals.get(at)!);
  const before = path.toReversed().flatMap(({ rule, place }) => rule.right.slice(0, place));
  const after = path.flatMap(({ rule, place }) => rule.right.slice(place + 1));
  return expand([...before, ...parts.get(reached)!, ...after], shortest);
}

/** Replaces each non-terminal by its shortest word. */
function expand(symbols: readonly number[], { sizes, firstRules }: ShortestWords): Witness {
  const codes: number[] = [];
  for (const pending = symbols.toReversed(); pending.length > 0;) {
    const symbol = pending.pop()!;
    if (isTerminal(symbol)) {
      if (codes.length === LONGEST_SHOWN) return { codes, cut: true };
      codes.push(symbol);
    } else if (sizes[~symbol] > 0) {
      for (const part of firstRules[~symbol].right.toReversed()) pending.push(part);
    }
  }
  return { codes, cut: false };
}
