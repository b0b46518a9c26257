import { availableParallelism, cpus, totalmem } from 'node:os';
import type { Measure } from './measure.js';
import type { Row } from './rows.js';

export interface Result {
  readonly row: Row;
  readonly ours: Measure;
  readonly peer?: Measure;
  /** Time and memory at ten times the work, as multiples. */
  readonly growth?: Measure;
}

/** Two significant digits, or the whole number. */
export function figure(value: number): string {
  return value >= 10 ? value.toFixed(0) : value.toPrecision(2);
}

export function line({ row, ours, peer, growth }: Result): string {
  const cells = [row.work, `${figure(ours.seconds)} s`];
  if (peer) {
    const ratio = peer.seconds / ours.seconds;
    const floor = row.floor ? `${row.floor}×${ratio < row.floor ? ' (missed)' : ''}` : '';
    cells.push(`\`${row.peer!.name}\``, `${figure(peer.seconds)} s`, `**${figure(ratio)}×**`, floor);
  }
  cells.push(
    `${figure(ours.megabytes)} MB`,
    growth ? `${figure(growth.seconds)}×, ${figure(growth.megabytes)}×` : '',
  );
  return `| ${cells.join(' | ')} |`;
}

function table(headings: readonly string[], results: readonly Result[]): string {
  return [`| ${headings.join(' | ')} |`, `|${' --- |'.repeat(headings.length)}`, ...results.map(line)].join(
    '\n',
  );
}

/** The results and the hardware, in Markdown. */
export function report(results: readonly Result[]): string {
  const tail = ['Peak memory', 'Growth (time, memory)'];
  return [
    table(
      ['Work', 'genrgens', 'Peer', 'Its time', 'Ratio', 'Aim', ...tail],
      results.filter(({ peer }) => peer),
    ),
    table(
      ['Work', 'genrgens', ...tail],
      results.filter(({ peer }) => !peer),
    ),
    `Hardware: ${cpus()[0].model}, ${availableParallelism()} cores, ${figure(totalmem() / 2 ** 30)} GiB. Node ${process.versions.node}.`,
  ].join('\n\n');
}
