/**
 * Markov chains and hidden Markov models. Importing this package registers `TYPE = MARKOV`.
 * @module markov
 */
import { defaultRegistry } from '@genrgens/core';
import { markovPlugin } from './plugin.js';

defaultRegistry.register(markovPlugin);

export { fromMeme, type MemeOptions, toMeme } from './meme/index.js';
export { markovPlugin };
export default markovPlugin;
