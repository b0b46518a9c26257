import { type Grammar, isTerminal, type Rule } from './grammar.js';

/**
 * Leaves at most two non-terminals in a rule, by giving names to the last ones. A new non-terminal has a single
 * rule, so the derivations of the two grammars match one to one.
 */
export function binarise(grammar: Grammar): Grammar {
  const names = new Map<string, number>();
  const rules: Rule[] = [];
  const name = (right: number[]): number => {
    const key = right.join();
    if (!names.has(key)) {
      const left = grammar.nonTerminalCount + names.size;
      names.set(key, left);
      rules.push({ left, right });
    }
    return ~names.get(key)!;
  };

  for (const rule of grammar.rules) {
    const { left, right } = rule;
    const places = nonTerminalPlaces(right);
    if (places.length <= 2) {
      rules.push(rule);
      continue;
    }
    const last = places.at(-1)!;
    let tail = right[last];
    for (let i = places.length - 2; i > 0; i--) tail = name([...right.slice(places[i], places[i + 1]), tail]);
    rules.push({ left, right: [...right.slice(0, places[1]), tail, ...right.slice(last + 1)] });
  }
  return { nonTerminalCount: grammar.nonTerminalCount + names.size, start: grammar.start, rules };
}

export function nonTerminalPlaces(right: readonly number[]): number[] {
  const places: number[] = [];
  for (let place = 0; place < right.length; place++) if (!isTerminal(right[place])) places.push(place);
  return places;
}
