import { formatDecimal, parseDecimal, toWholeNumbers } from '@genrgens/core/internal';
import { trim } from '../graph/trim.js';
import type { WeightedAutomaton } from '../weighted-automaton.js';
import { sumPaths } from './sum-paths.js';

/**
 * The exact number of paths of a size, with each symbol of a class apart: the number of words, if the automaton
 * is deterministic. The weights of symbols play no part, even those of 0.
 */
export function countPaths(automaton: WeightedAutomaton, size: number): bigint {
  const trimmed = trim({ ...automaton, symbolWeights: automaton.symbolWeights.map(() => 1) });
  const { initial, final, classes, arcClass } = trimmed;
  const present = (weight: number): bigint => (weight > 0 ? 1n : 0n);
  const sizes = classes.map((codes) => BigInt(Math.max(codes.length, 1)));
  const arcs = Array.from(arcClass, (index) => sizes[index]);
  return sumPaths(
    trimmed,
    { initial: Array.from(initial, present), final: Array.from(final, present), arcs },
    size,
  );
}

/**
 * The exact total weight of the paths of a size, as a decimal number. A weight stands for the shortest decimal
 * that rounds to it, so that 0.1 is one tenth.
 */
export function totalWeight(automaton: WeightedAutomaton, size: number): string {
  const trimmed = trim(automaton);
  const [symbols, arcs, initial, final] = [
    trimmed.symbolWeights,
    trimmed.arcWeight,
    trimmed.initial,
    trimmed.final,
  ].map((values) => toWholeNumbers(Array.from(values, (value) => parseDecimal(value.toExponential()))));
  const classWeights = trimmed.classes.map((codes) =>
    codes.length > 0
      ? codes.reduce((sum, code) => sum + symbols.wholes[code], 0n)
      : 10n ** BigInt(-symbols.exponent),
  );
  const weights = {
    initial: initial.wholes,
    final: final.wholes,
    arcs: arcs.wholes.map((weight, arc) => weight * classWeights[trimmed.arcClass[arc]]),
  };
  return formatDecimal({
    digits: sumPaths(trimmed, weights, size),
    exponent: size * (symbols.exponent + arcs.exponent) + initial.exponent + final.exponent,
  });
}
