import { figure, type Result } from './report.js';

const WIDTH = 820;
const LEFT = 270;
const TOP = 44;
const ROW = 28;
const PLOT = 370;

/** An SVG bar chart of the speed-ups over the C peers, on a logarithmic scale. */
export function chart(results: readonly Result[]): string {
  const bars = results
    .filter(({ row }) => row.peer && !/^(node|genrgens) /.test(row.peer.command))
    .map(({ row, ours, peer }) => ({ row, ratio: peer!.seconds / ours.seconds }))
    .sort((a, b) => b.ratio - a.ratio);
  const highest = Math.max(100, bars[0].ratio);
  const x = (ratio: number): number =>
    Math.round(LEFT + (PLOT * Math.log(Math.max(1, ratio))) / Math.log(highest));
  const bottom = TOP + ROW * bars.length;
  const ticks = [1, 3, 10, 30, 100].map(
    (ratio) =>
      `<path d="M${x(ratio)} ${TOP}V${bottom}" stroke="#dde3e8"/>` +
      `<text x="${x(ratio)}" y="${bottom + 18}" text-anchor="middle" fill="#5b6770">${ratio}×</text>`,
  );
  const rows = bars.map(({ row, ratio }, index) => {
    const y = TOP + ROW * index;
    return (
      `<text x="${LEFT - 10}" y="${y + 18}" text-anchor="end">${row.work}</text>` +
      `<rect x="${LEFT}" y="${y + 5}" width="${x(ratio) - LEFT}" height="18" rx="2" fill="#17806d"/>` +
      `<text x="${x(ratio) + 6}" y="${y + 18}"><tspan font-weight="bold">${figure(ratio)}×</tspan>` +
      `<tspan dx="6" fill="#5b6770">${row.peer!.name}</tspan></text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" font-family="sans-serif" font-size="12.5" fill="#1c252b">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${LEFT}" y="26" font-size="15" font-weight="bold">Times faster than the C peer</text>`,
    ...ticks,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
