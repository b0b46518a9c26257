import FlatQueue from 'flatqueue';
import { emptyLists, type Grammar, HUGE, isTerminal, type Rule } from './grammar.js';

/** For each non-terminal, the size of its shortest word (`Infinity` if it has none) and that word's first rule. */
export interface ShortestWords {
  readonly sizes: Float64Array;
  readonly firstRules: readonly Rule[];
}

/** Knuth's generalisation (1977) of Dijkstra's algorithm. */
export function shortestWords({ nonTerminalCount, rules }: Grammar): ShortestWords {
  const sizes = new Float64Array(nonTerminalCount).fill(Infinity);
  const firstRules = new Array<Rule>(nonTerminalCount);
  const users = emptyLists<number>(nonTerminalCount);
  const unknown = new Int32Array(rules.length);
  const known = new Int32Array(rules.length);
  const ready = new FlatQueue<number>();
  rules.forEach(({ right }, index) => {
    for (const symbol of right) {
      if (isTerminal(symbol)) known[index]++;
      else users[~symbol].push(index);
    }
    unknown[index] = right.length - known[index];
    if (unknown[index] === 0) ready.push(index, known[index]);
  });
  for (let index; (index = ready.pop()) !== undefined;) {
    const { left } = rules[index];
    if (sizes[left] < Infinity) continue;
    sizes[left] = known[index];
    firstRules[left] = rules[index];
    for (const user of users[left]) {
      known[user] = Math.min(known[user] + sizes[left], HUGE);
      if (--unknown[user] === 0) ready.push(user, known[user]);
    }
  }
  return { sizes, firstRules };
}
