/**
 * Shuffles that keep the word counts of a sequence, uniform among all that do.
 * @module shuffle
 */
export type { ShuffleRecord, ShuffleRecords } from './record-coder.js';
export { shuffle, type ShuffleOptions } from './shuffle.js';
