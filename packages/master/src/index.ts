/**
 * `TYPE = MASTER`: a main model whose symbols expand into sequences of other models.
 * @module master
 */
import { defaultRegistry } from '@genrgens/core';
import { masterPlugin } from './plugin.js';

defaultRegistry.register(masterPlugin);

export { masterPlugin };
export default masterPlugin;
