/** One motif's count in the observed records, beside its counts in the random sets. */
export interface MotifSignificance {
  readonly motif: string;
  readonly observed: number;
  readonly mean: number;
  /** The sample standard deviation of the random counts. */
  readonly sd: number;
  /** (observed − mean) / sd, or `null` when sd is 0. */
  readonly z: number | null;
  /** (1 + the sets with at least the observed count) / (1 + sets) */
  readonly pOver: number;
  /** (1 + the sets with at most the observed count) / (1 + sets) */
  readonly pUnder: number;
  /** The count in each random set. */
  readonly nullCounts: Float64Array;
}

export function summarise(motif: string, observed: number, nullCounts: Float64Array): MotifSignificance {
  const sets = nullCounts.length;
  const sum = (term: (count: number) => number): number =>
    nullCounts.reduce((total, count) => total + term(count), 0);
  const mean = sum((count) => count) / sets;
  const sd = Math.sqrt(sum((count) => (count - mean) ** 2) / Math.max(sets - 1, 1));
  return {
    motif,
    observed,
    mean,
    sd,
    z: sd > 0 ? (observed - mean) / sd : null,
    pOver: (1 + sum((count) => Number(count >= observed))) / (1 + sets),
    pUnder: (1 + sum((count) => Number(count <= observed))) / (1 + sets),
    nullCounts,
  };
}
