/**
 * Train a Markov model on sequence files.
 * @module buildmarkov
 */
export { buildMarkov, type TrainedModel } from './build-markov.js';
export type { BuildOptions } from './options.js';
