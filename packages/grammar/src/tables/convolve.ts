/** Σ `values[up + i] · values[down − i]`, for `i` below `count`. Four sums hide the latency of an addition. */
export function convolve(values: Float64Array, up: number, down: number, count: number): number {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  const end = (up + count) | 0;
  for (; ((up + 3) | 0) < end; up = (up + 4) | 0, down = (down - 4) | 0) {
    a += values[up] * values[down];
    b += values[(up + 1) | 0] * values[(down - 1) | 0];
    c += values[(up + 2) | 0] * values[(down - 2) | 0];
    d += values[(up + 3) | 0] * values[(down - 3) | 0];
  }
  for (; up < end; up++, down--) a += values[up] * values[down];
  return a + b + (c + d);
}
