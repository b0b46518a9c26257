import { binarise, nonTerminalPlaces } from './binarise.js';
import { type Grammar, type Rule, rulesByLeft } from './grammar.js';
import { trim } from './trim.js';

/** A deterministic automaton over the terminals, which starts in state 0. */
export interface Automaton {
  /** The next state, or −1 if there is none. */
  next(state: number, code: number): number;
  accepts(state: number): boolean;
}

/** Hears of a state in which a word can leave the automaton, and of the symbol that derives such words. */
type Listener = (exit: number, symbol: number) => void;

/** A non-terminal entered in some state. */
interface Visit {
  /** The product's symbol for each exit. */
  readonly symbols: Map<number, number>;
  /** The exits that every listener has heard of. */
  readonly announced: number[];
  readonly listeners: Listener[];
}

/**
 * The grammar of the words that `automaton` accepts (Bar-Hillel, Perles and Shamir, 1961), or `undefined` if it
 * takes more than `mostRules`, whole or begun. A word has one run, so it keeps its number of derivations. As in
 * Earley's parser, only the triples (entry, non-terminal, exit) that a derivation can meet are built.
 */
export function intersect(grammar: Grammar, automaton: Automaton, mostRules: number): Grammar | undefined {
  const binary = binarise(trim(grammar));
  const groups = rulesByLeft(binary);
  const visits = new Map<number, Visit>();
  const tasks: (() => void)[] = [];
  const rules: Rule[] = [];
  let nonTerminalCount = 1;
  let begun = 0;
  const tooLarge = (): boolean => Math.max(begun, rules.length) > mostRules;

  function listen(nonTerminal: number, entry: number, listener: Listener): void {
    const key = entry * binary.nonTerminalCount + nonTerminal;
    if (!visits.has(key)) {
      const fresh: Visit = { symbols: new Map(), announced: [], listeners: [] };
      visits.set(key, fresh);
      tasks.push(() => {
        for (const { right } of groups[nonTerminal]) follow(fresh, right, nonTerminalPlaces(right), 0, entry);
      });
    }
    const { symbols, announced, listeners } = visits.get(key)!;
    begun++;
    listeners.push(listener);
    for (const exit of announced) listener(exit, symbols.get(exit)!);
  }

  /** Runs a right side on from the end of its first `done` non-terminals, which are the product's already. */
  function follow(
    visit: Visit,
    right: readonly number[],
    places: number[],
    done: number,
    state: number,
  ): void {
    const end = places[done] ?? right.length;
    for (let at = done > 0 ? places[done - 1] + 1 : 0; at < end && state >= 0; at++) {
      state = automaton.next(state, right[at]);
    }
    if (state < 0 || tooLarge()) return;
    if (done === places.length) rules.push({ left: ~symbolFor(visit, state), right });
    else
      listen(~right[end], state, (exit, symbol) =>
        follow(visit, right.with(end, symbol), places, done + 1, exit),
      );
  }

  function symbolFor({ symbols, announced, listeners }: Visit, exit: number): number {
    if (!symbols.has(exit)) {
      const symbol = ~nonTerminalCount++;
      symbols.set(exit, symbol);
      tasks.push(() => {
        announced.push(exit);
        for (const listener of [...listeners]) listener(exit, symbol);
      });
    }
    return symbols.get(exit)!;
  }

  listen(binary.start, 0, (exit, symbol) => {
    if (automaton.accepts(exit)) rules.push({ left: 0, right: [symbol] });
  });
  while (tasks.length > 0 && !tooLarge()) tasks.pop()!();
  return tooLarge() ? undefined : { nonTerminalCount, start: 0, rules };
}
