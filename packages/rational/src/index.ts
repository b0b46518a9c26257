/**
 * Random words of a regular expression or a PROSITE pattern. Importing this package registers the type.
 * @module rational
 */
import { defaultRegistry } from '@genrgens/core';
import { rationalPlugin } from './plugin.js';

defaultRegistry.register(rationalPlugin);

export { prositeDescription } from './prosite/prosite-description.js';
export { rationalPlugin };
export default rationalPlugin;
