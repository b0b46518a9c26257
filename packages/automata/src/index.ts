export type { WeightedAutomaton } from './weighted-automaton.js';
