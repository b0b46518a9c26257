/**
 * How surprising a motif's count is, against random sequences of the same lengths.
 * @module significance
 */
export type { NullModel, ObservedRecord, Resample } from './null-run.js';
export { significance, type SignificanceOptions } from './significance.js';
export type { MotifSignificance } from './summarise.js';
