/**
 * Weighted automata: exact-length sampling, counting, and motif constraints for any model.
 * @module automata
 */
export type { WeightedAutomaton } from './weighted-automaton.js';
export { automatonSampler, type SamplerSettings } from './sampling/automaton-sampler.js';
export { anySizeSampler } from './sampling/any-size-sampler.js';
export { intersect } from './graph/intersect.js';
export { countPaths, totalWeight } from './counting/totals.js';
export { automatonWeighting } from './counting/automaton-weighting.js';
export { constrain, type MotifConstraints } from './motifs/constrain.js';
export { MotifCounter } from './motifs/motif-counter.js';
export type { Printing } from './motifs/printed-alphabet.js';
