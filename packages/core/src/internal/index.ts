// What the packages of genrgens share among themselves. It is no part of the API, and any release may change it.
export { parseOption } from '../contract/options.js';
export { NUMBER } from '../description/scanner.js';
export { nearestName } from '../diagnostics/suggest.js';
export { checkWhole } from '../run/check-whole.js';
export { letterCounts, lettersPerSymbol } from '../run/match-length.js';
export { recordIds } from '../run/record-ids.js';
export { requireSize } from '../run/require-size.js';
export { type Decimal, formatDecimal, parseDecimal, toWholeNumbers } from './decimal.js';
export { grown } from './grown.js';
export { figure, plural } from './wording.js';
