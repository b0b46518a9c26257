import { gridY, type PlotOptions, rectY, ruleY } from '@observablehq/plot';
import { grouped } from '../text/quantities.js';
import { wholeAxis, wholeTick } from './chart.js';

const FEWEST_BARS = 8;
const MOST_BARS = 40;

/**
 * A histogram of whole numbers. Every bar spans as many of them, in steps of the values' common divisor, so that
 * lengths in codons, say, leave no comb of empty bars.
 */
export function histogram(counts: ReadonlyMap<number, number>, label: string, width: number): PlotOptions {
  const values = [...counts.keys()].sort((one, other) => one - other);
  const [least, most] = [values[0], values.at(-1)!];
  const step = values.reduce((divisor, value) => greatestCommonDivisor(divisor, value - least), 0) || 1;
  // A few scattered values have a large common divisor by chance.
  const unit = values.length < 4 ? 1 : step;
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  const wanted = Math.max(FEWEST_BARS, Math.min(MOST_BARS, 2 * Math.sqrt(total)));
  const span = unit * Math.ceil((most - least + unit) / unit / wanted);
  const heights = new Map<number, number>();
  for (const [value, count] of counts) {
    const first = value - ((value - least) % span);
    heights.set(first, (heights.get(first) ?? 0) + count);
  }
  const bars = Array.from(heights, ([first, height]) => ({ first, last: first + span - unit, height }));
  const ticks = Math.min(4, Math.max(...heights.values()));
  return {
    height: 170,
    marginTop: 20,
    marginLeft: 38,
    marginRight: 16,
    marginBottom: 34,
    x: { ...wholeAxis(label, width), inset: 10 },
    y: { label: null, ticks, tickSize: 0, tickFormat: wholeTick },
    marks: [
      gridY({ ticks }),
      rectY(bars, {
        x1: ({ first }) => first - unit / 2,
        x2: ({ last }) => last + unit / 2,
        y: 'height',
        fill: 'var(--series-1)',
        stroke: 'var(--series-1)',
        fillOpacity: 0.55,
        strokeWidth: 0.8,
        title: ({ first, last, height }) =>
          `${grouped(first)}${last > first ? ` to ${grouped(last)}` : ''}: ${grouped(height)}`,
      }),
      ruleY([0], { strokeOpacity: 0.4 }),
    ],
  };
}

function greatestCommonDivisor(one: number, other: number): number {
  return other === 0 ? one : greatestCommonDivisor(other, one % other);
}
