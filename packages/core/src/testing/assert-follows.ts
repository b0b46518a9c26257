/** Each outcome's weight. Weights need not sum to 1. */
export type Law = ReadonlyMap<string, number> | Readonly<Record<string, number>>;

const LEAST_EXPECTED = 10;
/** A right sampler passes all but one time in 30,000. */
const LARGEST_Z = 4;

/** Throws unless `samples` pass Pearson's chi-square test against `law`. An impossible outcome fails at once. */
export function assertFollows(samples: readonly string[], law: Law): void {
  const weights: ReadonlyMap<string, number> = law instanceof Map ? law : new Map(Object.entries(law));
  const counts = new Map<string, number>();
  for (const sample of samples) {
    if (!weights.get(sample)) throw new Error(`impossible outcome "${sample}"`);
    counts.set(sample, (counts.get(sample) ?? 0) + 1);
  }

  // Rare outcomes are pooled, rarest first.
  const total = [...weights.values()].reduce((sum, weight) => sum + weight, 0);
  const cells = [{ seen: 0, due: 0 }];
  let remaining = samples.length;
  for (const [outcome, weight] of [...weights].sort((a, b) => a[1] - b[1])) {
    if (cells.at(-1)!.due >= LEAST_EXPECTED && remaining >= LEAST_EXPECTED) cells.push({ seen: 0, due: 0 });
    const cell = cells.at(-1)!;
    const due = (weight / total) * samples.length;
    cell.seen += counts.get(outcome) ?? 0;
    cell.due += due;
    remaining -= due;
  }
  const freedom = cells.length - 1;
  if (freedom === 0) {
    if (samples.length > 0 && [...weights.values()].filter(Boolean).length === 1) return;
    throw new Error('too few samples to test this law');
  }

  const chiSquare = cells.reduce((sum, { seen, due }) => sum + (seen - due) ** 2 / due, 0);
  // Wilson and Hilferty: the cube root of a chi-square is close to normal.
  const variance = 2 / (9 * freedom);
  const z = (Math.cbrt(chiSquare / freedom) - 1 + variance) / Math.sqrt(variance);
  if (!(z < LARGEST_Z)) {
    throw new Error(
      `wrong distribution: chi-square ${chiSquare.toFixed(0)} on ${freedom} degrees of freedom`,
    );
  }
}
