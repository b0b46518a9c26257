import type { Codes } from '../contract/sampler.js';

/** `array` if it holds `length` items, or else a longer copy. */
export function grown<Items extends Codes | Int32Array | Float64Array>(array: Items, length: number): Items {
  if (length <= array.length) return array;
  const Kind = array.constructor as new (length: number) => Items;
  const longer = new Kind(Math.max(length, 2 * array.length));
  longer.set(array);
  return longer;
}
