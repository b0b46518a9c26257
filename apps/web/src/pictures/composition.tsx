import { barY, gridY, line, rectY, ruleY, text } from '@observablehq/plot';
import type { VNode } from 'preact';
import { Card } from '../controls/card.js';
import { counted, grouped, shortened } from '../text/quantities.js';
import type { ProfilePoint } from '../worker/survey/profile.js';
import type { Survey } from '../worker/survey/survey.js';
import { Chart, Legend, wholeAxis } from './chart.js';
import { allBases, SERIES_COLOURS, symbolPalette } from './colours.js';

const HEIGHT = 170;
const FRAME = { height: HEIGHT, marginTop: 16, marginLeft: 38, marginRight: 12, marginBottom: 34 };
const PERCENT_AXIS = { label: null, ticks: 4, tickSize: 0, tickFormat: '~%' };

function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

function summary({ composition, total, distinct }: Survey): string {
  if (distinct > composition.length)
    return `The ${composition.length} commonest of ${grouped(distinct)} symbols`;
  if (!allBases(composition.map(({ symbol }) => symbol))) return counted(total, 'symbol');
  const strong = composition.reduce((sum, { symbol, count }) => sum + (/[CG]/i.test(symbol) ? count : 0), 0);
  return `${counted(total, 'base')} · G+C ${percent(strong / total)}`;
}

export function Composition({ survey }: { survey: Survey }): VNode | null {
  if (survey.total === 0) return null;
  const few = survey.distinct <= SERIES_COLOURS;
  const palette = symbolPalette(survey.followed);
  const bars = survey.composition.map(({ symbol, count }) => ({ symbol, share: count / survey.total }));
  const longest = Math.min(14, Math.max(...bars.map(({ symbol }) => symbol.length)));
  const position = { x: 'symbol', y: 'share' };
  return (
    <Card title="Composition" note={summary(survey)} narrow={few}>
      <Chart
        label={bars.map(({ symbol, share }) => `${symbol} ${percent(share)}`).join(', ')}
        options={(width) => {
          const room = (width - FRAME.marginLeft) / bars.length;
          const slanted = 7 * longest > room;
          return {
            ...FRAME,
            ...(slanted && { height: HEIGHT + 4 * longest, marginBottom: FRAME.marginBottom + 4 * longest }),
            x: {
              type: 'band',
              domain: bars.map(({ symbol }) => symbol),
              label: null,
              padding: 0.25,
              tickSize: 0,
              tickPadding: 7,
              tickRotate: slanted ? -40 : 0,
              tickFormat: (symbol: string) => shortened(symbol, longest),
            },
            y: PERCENT_AXIS,
            marks: [
              gridY({ ticks: PERCENT_AXIS.ticks }),
              barY(bars, {
                ...position,
                fill: ({ symbol }) => palette(symbol),
                ry1: 3,
                title: ({ symbol, share }) => `${symbol}: ${percent(share)}`,
              }),
              room > 38 && text(bars, { ...position, text: ({ share }) => percent(share), dy: -8 }),
              ruleY([0], { strokeOpacity: 0.4 }),
            ].filter((mark) => mark !== false),
          };
        }}
      />
    </Card>
  );
}

export function CompositionAlong({ survey, count }: { survey: Survey; count: number }): VNode | null {
  const { profile, followed, sampled, window, distinct } = survey;
  if (profile.length <= followed.length) return null;
  const palette = symbolPalette(followed);
  const colour = ({ symbol }: ProfilePoint): string => palette(symbol);
  const channels = { y: 'frequency', z: 'symbol', title: 'symbol' };
  const notes = [
    window > 1 ? `Windows of ${grouped(window)}` : 'At each position',
    sampled < count && `first ${sampled > 1 ? counted(sampled, 'sequence') : 'sequence'}`,
    distinct > followed.length && `${followed.length} commonest symbols`,
  ];
  return (
    <Card
      title="Along the sequence"
      note={notes.filter(Boolean).join(' · ')}
      narrow={distinct <= SERIES_COLOURS}
    >
      <Chart
        label="The frequency of each symbol by position"
        options={(width) => ({
          ...FRAME,
          x: {
            ...wholeAxis('Position', width),
            ...(window > 1 && { domain: [0, survey.lengths.at(-1)!.length] }),
          },
          y: { ...PERCENT_AXIS, ...(window > 1 ? { nice: true } : { domain: [0, 1] }) },
          marks: [
            gridY({ ticks: PERCENT_AXIS.ticks }),
            ruleY([0], { strokeOpacity: 0.4 }),
            window > 1
              ? line(profile, {
                  ...channels,
                  x: 'position',
                  stroke: colour,
                  strokeWidth: 1.6,
                  curve: 'monotone-x',
                })
              : rectY(profile, {
                  ...channels,
                  x1: ({ position }) => position - 0.45,
                  x2: ({ position }) => position + 0.45,
                  fill: colour,
                }),
          ],
        })}
      />
      <Legend names={followed} palette={palette} />
    </Card>
  );
}
