export { fromMeme, type MemeOptions } from './from-meme.js';
export { toMeme } from './to-meme.js';
