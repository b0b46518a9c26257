/** A rule. On its right side a terminal is its code, and the non-terminal `i` is `~i`, which is negative. */
export interface Rule {
  readonly left: number;
  readonly right: readonly number[];
}

/** A context-free grammar whose non-terminals are numbered from 0. A repeated rule counts each time. */
export interface Grammar {
  readonly nonTerminalCount: number;
  readonly start: number;
  readonly rules: readonly Rule[];
}

/** Sizes are clamped to this one, which no request reaches. */
export const HUGE = 2 ** 29;

export function isTerminal(symbol: number): boolean {
  return symbol >= 0;
}

export function emptyLists<Item>(count: number): Item[][] {
  return Array.from({ length: count }, () => []);
}

/** The rules of each non-terminal. */
export function rulesByLeft({ nonTerminalCount, rules }: Grammar): Rule[][] {
  const groups = emptyLists<Rule>(nonTerminalCount);
  for (const rule of rules) groups[rule.left].push(rule);
  return groups;
}
