import type { VNode } from 'preact';
import { Card } from '../controls/card.js';
import { grouped } from '../text/quantities.js';
import type { Survey } from '../worker/survey/survey.js';
import { Chart } from './chart.js';
import { histogram } from './histogram.js';

/** The lengths of the sequences, where they differ. */
export function Lengths({ survey: { lengths, total } }: { survey: Survey }): VNode | null {
  if (lengths.length < 2) return null;
  const counts = new Map(lengths.map(({ length, count }) => [length, count]));
  const mean = total / lengths.reduce((sum, { count }) => sum + count, 0);
  const note = `From ${grouped(lengths[0].length)} to ${grouped(lengths.at(-1)!.length)} · mean ${grouped(mean)}`;
  return (
    <Card title="Lengths" note={note}>
      <Chart label={`Sequences by length. ${note}`} options={(width) => histogram(counts, 'Length', width)} />
    </Card>
  );
}
