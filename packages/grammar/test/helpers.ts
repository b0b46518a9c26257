import { readFileSync } from 'node:fs';
import { type Constraint, InputError, loadModel, Random, type Sampler } from '@genrgens/core';
import '@genrgens/grammar';

/** Motzkin paths: up, down and flat steps. */
export const MOTZKIN = 'M -> fM | uMdM | ε';

export const letters = (rules: string, more = '') =>
  loadModel(`TYPE = GRAMMAR\nSYMBOLS = LETTERS\nRULES =\n${rules}\n${more}`);

export const words = (rules: string, more = '') => loadModel(`TYPE = GRAMMAR\nRULES =\n${rules}\n${more}`);

export const example = (name: string) =>
  loadModel(readFileSync(new URL(`../../../examples/grammar/${name}.ggd`, import.meta.url)));

export function refusal(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('it was accepted');
}

export function draws(sampler: Sampler, symbols: readonly string[], size: number, count: number) {
  sampler.prepare(size);
  return Array.from({ length: count }, (_, index) => {
    const [codes] = sampler.draw(size, new Random(1, index));
    return Array.from(codes, (code) => symbols[code]).join('');
  });
}

/** The probability of each word, by following every path through a sampler's choices. */
export function unfoldedLaw(sampler: Sampler, symbols: readonly string[], size: number) {
  sampler.prepare(size);
  const law = new Map<string, number>();
  for (const paths: number[][] = [[]]; paths.length > 0;) {
    const path = paths.pop()!;
    let depth = 0;
    let probability = 1;
    const codes = sampler.unfold!(size, (logWeights) => {
      const weights = Array.from(logWeights, Math.exp);
      if (depth === path.length) {
        weights.forEach((weight, i) => i > 0 && weight > 0 && paths.push([...path, i]));
        path.push(0);
      }
      probability *= weights[path[depth]] / weights.reduce((a, b) => a + b);
      return path[depth++];
    });
    const word = Array.from(codes, (code) => symbols[code]).join('');
    law.set(word, (law.get(word) ?? 0) + probability);
  }
  return law;
}

/** The automaton of the words that hold `motif`, or of those that do not. A state is the length matched. */
export function motifConstraint(symbols: readonly string[], motif: string, required: boolean): Constraint {
  const states = [...Array(motif.length + 1).keys()];
  const after = (state: number, symbol: string) =>
    state === motif.length
      ? state
      : states.findLast((length) => (motif.slice(0, state) + symbol).endsWith(motif.slice(0, length)))!;
  return {
    next: Int32Array.from(
      states.flatMap((state) => symbols.map((symbol) => after(state, symbol))),
      (state) => (state === motif.length && !required ? -1 : state),
    ),
    accepting: Uint8Array.from(states, (state) => Number((state === motif.length) === required)),
  };
}
