type Codes = Uint8Array | Int32Array;

/** Up to this many words, comparing them costs less than a pass over buckets. */
const FEW = 12;
const MOST_BUCKETS = 1 << 16;

/** Compares the `length` codes at `one` with those at `other`. */
export function compareCodes(codes: Codes, one: number, other: number, length: number): number {
  for (let at = 0; at < length; at++) {
    if (codes[one + at] !== codes[other + at]) return codes[one + at] - codes[other + at];
  }
  return 0;
}

/** The numbers of `size` different words, laid end to end in `codes`, in sorted order. Codes are below `radix`. */
export function sortWords(codes: Codes, size: number, length: number, radix: number): Int32Array {
  const sorted = new Int32Array(size);
  const keys = new Int32Array(size);
  const spare = new Int32Array(size);
  const compare = (one: number, other: number): number =>
    compareCodes(codes, one * length, other * length, length);

  function sortByInsertion(from: number, to: number): void {
    for (let next = from + 1; next < to; next++) {
      const index = sorted[next];
      let at = next;
      for (; at > from && compare(sorted[at - 1], index) > 0; at--) sorted[at] = sorted[at - 1];
      sorted[at] = index;
    }
  }

  /** Radix sort of words that agree up to `depth`, by as many letters at a time as there are words to spread. */
  function sort(from: number, to: number, depth: number): void {
    if (to - from <= FEW) return sortByInsertion(from, to);
    if (to - from < radix) return void sorted.subarray(from, to).sort(compare);
    let end = depth + 1;
    let buckets = radix;
    for (; end < length && buckets * radix <= Math.min(to - from, MOST_BUCKETS); end++) buckets *= radix;

    const starts = new Int32Array(buckets + 1);
    keys.fill(0, from, to);
    for (let letter = depth; letter < end; letter++) {
      for (let at = from; at < to; at++) keys[at] = keys[at] * radix + codes[sorted[at] * length + letter];
    }
    for (let at = from; at < to; at++) starts[keys[at] + 1]++;
    for (let key = 0; key < buckets; key++) starts[key + 1] += starts[key];
    for (let at = from; at < to; at++) spare[from + starts[keys[at]]++] = sorted[at];
    sorted.set(spare.subarray(from, to), from);
    for (let key = 0, start = 0; key < buckets; start = starts[key++])
      sort(from + start, from + starts[key], end);
  }

  for (let index = 0; index < size; index++) sorted[index] = index;
  sort(0, size, 0);
  return sorted;
}
