import { barX, ruleY } from '@observablehq/plot';
import type { ComponentChildren, VNode } from 'preact';
import { Card } from '../controls/card.js';
import { grouped } from '../text/quantities.js';
import type { Specimen } from '../worker/survey/specimen.js';
import type { Survey } from '../worker/survey/survey.js';
import { Chart, Legend, wholeAxis } from './chart.js';
import { type Palette, seriesPalette } from './colours.js';
import { useSpecimen } from './specimen-picker.js';

const TRACKS = 8;
const TRACK_HEIGHT = 17;
const SPELT_SYMBOLS = 3000;
const LISTED_LABELS = 24;

/** The letters of one sequence, each in the colour of the innermost part that holds it. */
function Letters({ specimen, palette }: { specimen: Specimen; palette: Palette }): VNode {
  const symbols = specimen.symbols.slice(0, SPELT_SYMBOLS);
  const owners = new Array<string | undefined>(symbols.length);
  for (const { start, end, label } of specimen.parts) owners.fill(label, start, end);
  const starts = symbols.flatMap((_, index) =>
    index === 0 || owners[index] !== owners[index - 1] ? [index] : [],
  );
  const gap = symbols.some(({ length }) => length > 1) ? ' ' : '';
  return (
    <p class="letters" tabIndex={0}>
      {starts.map((start, index) => {
        const label = owners[start];
        return (
          <span
            key={start}
            title={label}
            style={{ '--part': label === undefined ? 'transparent' : palette(label) }}
          >
            {symbols.slice(start, starts[index + 1]).join(gap) + gap}
          </span>
        );
      })}
      {symbols.length < specimen.length && '…'}
    </p>
  );
}

/** Where the sub-models of a MASTER sequence lie, or the hidden states of an HMM. */
export function Parts({
  survey,
  count,
  actions,
}: {
  survey: Survey;
  count: number;
  actions: ComponentChildren;
}): VNode | null {
  const specimens = survey.specimens.slice(0, TRACKS);
  const [specimen, picker] = useSpecimen(specimens);
  const parts = specimens.flatMap(({ id, parts }) => parts.map((part) => ({ id, ...part })));
  if (!specimen || parts.length === 0) return null;
  const labels = [...new Set(parts.map(({ label }) => label))];
  const palette = seriesPalette(labels);
  const cut = specimens.some(({ symbols, length }) => symbols.length < length);
  const first = specimens.length > 1 ? `the first ${specimens.length} sequences` : 'the first sequence';
  const shown = specimens.length < count ? first : 'each sequence';
  return (
    <Card title="Parts" note={cut ? `In the start of ${shown}` : `In ${shown}`} actions={actions}>
      <Chart
        label={`Where each part lies: ${labels.slice(0, LISTED_LABELS).join(', ')}`}
        options={(width) => ({
          height: 38 + TRACK_HEIGHT * specimens.length,
          marginTop: 2,
          marginLeft: 40,
          marginRight: 14,
          marginBottom: 34,
          x: wholeAxis('Position', width),
          y: { type: 'band', domain: specimens.map(({ id }) => id), label: null, tickSize: 0, padding: 0.28 },
          marks: [
            ruleY(specimens, { y: 'id', x1: 0, x2: ({ symbols }) => symbols.length, strokeOpacity: 0.6 }),
            barX(parts, {
              y: 'id',
              x1: 'start',
              x2: 'end',
              fill: ({ label }) => palette(label),
              title: ({ label, start, end }) => `${label}: ${grouped(start + 1)} to ${grouped(end)}`,
            }),
          ],
        })}
      />
      <div class="under-chart">
        <Legend names={labels.slice(0, LISTED_LABELS)} palette={palette} />
        {picker}
      </div>
      <Letters specimen={specimen} palette={palette} />
    </Card>
  );
}
