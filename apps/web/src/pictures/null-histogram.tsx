import type { MotifSignificance } from '@genrgens/significance';
import { ruleX, text } from '@observablehq/plot';
import type { VNode } from 'preact';
import { Card } from '../controls/card.js';
import { grouped, probability } from '../text/quantities.js';
import { Chart } from './chart.js';
import { histogram } from './histogram.js';

/** A motif's counts in the random sets, with the observed count marked. */
export function NullHistogram({ row }: { row: MotifSignificance }): VNode {
  const { motif, observed, mean, pOver, pUnder, nullCounts } = row;
  const counts = new Map<number, number>();
  for (const count of nullCounts) counts.set(count, (counts.get(count) ?? 0) + 1);
  const above = observed > mean;
  const note = `${above ? 'As many or more' : 'As few or fewer'} by chance: p = ${probability(above ? pOver : pUnder)}`;
  return (
    <Card title={motif} note={note} narrow>
      <Chart
        label={`Counts in the random sets: mean ${grouped(mean)}, observed ${grouped(observed)}`}
        options={(width) => {
          const { marks = [], ...frame } = histogram(counts, 'Occurrences in a random set', width);
          const marker = [
            ruleX([observed], { stroke: 'var(--error)', strokeWidth: 2 }),
            text([observed], {
              x: Number,
              text: () => `observed ${grouped(observed)}`,
              frameAnchor: 'top',
              textAnchor: above ? 'end' : 'start',
              dy: -15,
              fill: 'var(--error)',
              fontWeight: 600,
            }),
          ];
          return { ...frame, marks: [...marks, marker] };
        }}
      />
    </Card>
  );
}
