/**
 * The model type `GRAMMAR`. Importing this package registers it.
 * @module grammar
 */
import { defaultRegistry } from '@genrgens/core';
import { grammarPlugin } from './plugin.js';

defaultRegistry.register(grammarPlugin);

export { grammarPlugin };
export default grammarPlugin;
