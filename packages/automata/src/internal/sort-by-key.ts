/** A counting sort: the indices whose key is `k` are `order` from `first[k]` to `first[k + 1]`. */
export function sortByKey(
  keys: ArrayLike<number>,
  keyCount: number,
): { first: Int32Array; order: Int32Array } {
  const first = new Int32Array(keyCount + 1);
  for (let i = 0; i < keys.length; i++) first[keys[i]]++;
  for (let key = 1; key <= keyCount; key++) first[key] += first[key - 1];
  const order = new Int32Array(keys.length);
  for (let i = keys.length - 1; i >= 0; i--) order[--first[keys[i]]] = i;
  return { first, order };
}
