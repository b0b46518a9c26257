import type { WeightedAutomaton } from '@genrgens/automata';
import type { Emitter } from '../model/emitter.js';
import type { MarkovModel } from '../model/markov-model.js';
import { AutomatonBuilder, checkSize } from './automaton-builder.js';
import type { ChainAutomaton } from './chain-automaton.js';
import { Histories } from './histories.js';

/** A state of the hidden chain's automaton, the hidden state that led to it, and what has been emitted. */
type Situation = readonly [place: number, hidden: number, history: number];

/** The automaton of a hidden Markov model, given that of its hidden chain. An arc both moves and emits. */
export function hiddenAutomaton(
  { symbols, chain }: MarkovModel,
  emitters: readonly (Emitter | undefined)[],
  { firstArc, arcClass, arcTarget, arcWeight, classes, phaseOf }: ChainAutomaton,
): WeightedAutomaton {
  const histories = new Histories(emitters);
  const situations: Situation[] = [];
  const indices: Map<number, number>[] = [];
  const indexOf = (place: number, hidden: number, history: number): number => {
    const known = (indices[history] ??= new Map());
    const key = place * emitters.length + hidden;
    if (!known.has(key)) known.set(key, situations.push([place, hidden, history]) - 1);
    return known.get(key)!;
  };
  const forEachArc = ([place, , history]: Situation, visit: AutomatonBuilder['addArc']): void => {
    const word = histories.words[history];
    const phase = phaseOf[place];
    for (let move = firstArc[place]; move < firstArc[place + 1]; move++) {
      const hidden = arcClass[move];
      if (classes[hidden].length === 0) {
        visit(symbols.length, indexOf(arcTarget[move], 0, 0), 1);
        continue;
      }
      const { level, context } = emitters[hidden]!.source(word, 0, word.length, phase)!;
      const total = level.total(context, phase);
      for (let arc = level.firstArc[context]; arc < level.firstArc[context + 1]; arc++) {
        if (level.count(arc, phase) === 0) continue;
        const target = indexOf(arcTarget[move], hidden, histories.after(history, level.symbol(arc)));
        visit(level.symbol(arc), target, arcWeight[move] * (level.count(arc, phase) / total));
      }
    }
  };

  // The arcs are counted before any room is taken for them.
  let arcs = 0;
  indexOf(0, 0, 0);
  for (const situation of situations) {
    forEachArc(situation, () => arcs++);
    checkSize(situations.length, arcs);
  }
  const builder = new AutomatonBuilder(symbols.length, situations.length, arcs);
  const addArc = builder.addArc.bind(builder);
  for (const situation of situations) {
    forEachArc(situation, addArc);
    builder.endState();
  }
  const ofState = Int32Array.from(situations, ([, hidden]) => hidden);
  return { ...builder.finish(), labels: { names: chain.symbols, ofState } };
}
