import { type Grammar, isTerminal, rulesByLeft } from './grammar.js';
import { shortestWords } from './shortest-words.js';

/** Keeps the rules that some derivation of a word uses. Non-terminals keep their numbers. */
export function trim(grammar: Grammar): Grammar {
  const { sizes } = shortestWords(grammar);
  const rules = grammar.rules.filter(({ right }) =>
    right.every((symbol) => isTerminal(symbol) || sizes[~symbol] < Infinity),
  );
  const groups = rulesByLeft({ ...grammar, rules });
  const reached = new Set([grammar.start]);
  for (const nonTerminal of reached) {
    for (const { right } of groups[nonTerminal]) {
      for (const symbol of right) if (!isTerminal(symbol)) reached.add(~symbol);
    }
  }
  return { ...grammar, rules: rules.filter(({ left }) => reached.has(left)) };
}
