import { dependencyOrder } from './dependency-order.js';
import { emptyLists, type Grammar, isTerminal } from './grammar.js';
import { shortestWords } from './shortest-words.js';

/** Non-terminals that each derive the next with nothing beside it, and the last the first, if there are any. */
export function findCycle(grammar: Grammar): number[] | undefined {
  const { sizes } = shortestWords(grammar);
  const becomes = emptyLists<number>(grammar.nonTerminalCount);
  for (const { left, right } of grammar.rules) {
    if (right.some(isTerminal)) continue;
    const nonEmpty = right.filter((symbol) => sizes[~symbol] > 0);
    if (nonEmpty.length > 1) continue;
    for (const symbol of nonEmpty.length === 1 ? nonEmpty : right) becomes[left].push(~symbol);
  }

  const acyclic = new Set(dependencyOrder(becomes));
  let current = becomes.findIndex((_, nonTerminal) => !acyclic.has(nonTerminal));
  if (current < 0) return undefined;
  const path = new Set<number>();
  while (!path.has(current)) {
    path.add(current);
    current = becomes[current].find((next) => !acyclic.has(next))!;
  }
  const visited = [...path];
  return visited.slice(visited.indexOf(current));
}
