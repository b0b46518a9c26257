// What the packages of genrgens share among themselves. It is no part of the API, and any release may change it.
export { IntList } from './int-list.js';
export { Partition } from './partition.js';
export { sortByKey } from './sort-by-key.js';
export { MOST_PRODUCT_ARCS, MOST_PRODUCT_STATES } from '../limits.js';
