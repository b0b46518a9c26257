import { line, ruleY, text } from '@observablehq/plot';
import type { VNode } from 'preact';
import { Card } from '../controls/card.js';
import { counted, grouped } from '../text/quantities.js';
import type { Specimen } from '../worker/survey/specimen.js';
import type { Survey } from '../worker/survey/survey.js';
import { type Pair, pairBrackets } from './brackets.js';
import { Chart, wholeAxis } from './chart.js';
import { SERIES_COLOURS } from './colours.js';
import { useSpecimen } from './specimen-picker.js';

const DRAWN_SYMBOLS = 1500;
const ARC_SEGMENTS = 24;

function structure({ symbols, length }: Specimen): { symbols: readonly string[]; pairs: Pair[] } {
  const drawn = symbols.slice(0, DRAWN_SYMBOLS);
  return { symbols: drawn, pairs: pairBrackets(drawn, drawn.length === length) };
}

/** Points of the half circle over a pair. */
function arc({ open, close, helix }: Pair): { x: number; y: number; open: number; colour: string }[] {
  const radius = (close - open) / 2;
  const colour = `var(--series-${(helix % SERIES_COLOURS) + 1})`;
  return Array.from({ length: ARC_SEGMENTS + 1 }, (_, step) => {
    const angle = (Math.PI * step) / ARC_SEGMENTS;
    return { x: open + radius * (1 - Math.cos(angle)), y: radius * Math.sin(angle), open, colour };
  });
}

/** An arc diagram, for sequences of balanced brackets. */
export function Arcs({ survey: { specimens } }: { survey: Survey }): VNode | null {
  const [specimen, picker] = useSpecimen(specimens);
  if (!specimen || !specimens.some((each) => structure(each).pairs.length > 0)) return null;
  const { symbols, pairs } = structure(specimen);
  const highest = Math.max(1, ...pairs.map(({ open, close }) => (close - open) / 2));
  const note =
    symbols.length < specimen.length
      ? `${counted(pairs.length, 'pair')} within the first ${grouped(symbols.length)} symbols`
      : `${counted(pairs.length, 'pair')} · one colour for each stack`;
  return (
    <Card title="Structure" note={note} actions={picker}>
      <Chart
        label={`Arc diagram of ${specimen.id}: ${note}`}
        options={(width) => {
          const pitch = width / (symbols.length || 1);
          const lettered = pitch >= 5;
          return {
            height: 190,
            margin: 8,
            marginBottom: 50,
            x: {
              ...wholeAxis('Position', width),
              domain: [0.5, symbols.length + 0.5],
              tickPadding: lettered ? 23 : 10,
            },
            y: { axis: null, domain: [0, highest] },
            marks: [
              line(pairs.flatMap(arc), {
                x: 'x',
                y: 'y',
                z: 'open',
                stroke: 'colour',
                strokeWidth: Math.min(3, Math.max(0.7, pitch / 2.5)),
                strokeLinecap: 'butt',
                curve: 'catmull-rom',
              }),
              ruleY([0], { strokeOpacity: 0.5 }),
              text(lettered ? symbols : [], {
                x: (_, index) => index + 1,
                y: 0,
                text: String,
                dy: 10,
                fill: 'var(--ink)',
              }),
            ],
          };
        }}
      />
    </Card>
  );
}
