export type Vector = readonly number[];

export function dot(a: Vector, b: ArrayLike<number>): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

export function norm(a: Vector): number {
  return Math.hypot(...a);
}

/** Solves (A + damping · I) x = b by Cholesky's method. It gives nothing unless that matrix is positive definite. */
export function solveDamped(matrix: readonly Vector[], damping: number, b: Vector): Vector | undefined {
  const lower: number[][] = [];
  const x: number[] = [];
  for (let i = 0; i < b.length; i++) {
    const row: number[] = [];
    for (let j = 0; j < i; j++) row.push((matrix[i][j] - dot(row, lower[j])) / lower[j][j]);
    const pivot = Math.sqrt(matrix[i][i] + damping - dot(row, row));
    if (!(pivot > 0)) return undefined;
    x.push((b[i] - dot(row, x)) / pivot);
    lower.push([...row, pivot]);
  }
  for (let i = b.length - 1; i >= 0; i--) {
    x[i] /= lower[i][i];
    for (let j = 0; j < i; j++) x[j] -= lower[i][j] * x[i];
  }
  return x;
}
