import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { GENRGENS, provide } from './workspace.js';

export interface Measure {
  readonly seconds: number;
  readonly megabytes: number;
}

/** A command is repeated until it has had this many seconds, or runs. */
const ENOUGH_SECONDS = 5;
const ENOUGH_RUNS = 21;

const measured = new Map<string, Measure>();

function runOnce(words: readonly string[]): Measure {
  const started = performance.now();
  // Standard output is /dev/null. Variables such as NODE_EXTRA_CA_CERTS would slow Node's start, and flatter us.
  const { status, stderr } = spawnSync('/usr/bin/time', ['-f', '%M', '-o', 'peak', ...words], {
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { PATH: process.env.PATH },
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${words.join(' ')} failed:\n${stderr}`);
  return { seconds, megabytes: (Number(readFileSync('peak', 'utf8')) * 1024) / 1e6 };
}

/** The median wall time of a whole process, and its highest peak of resident memory. */
export function measure(command: string): Measure {
  let result = measured.get(command);
  if (result) return result;
  const words = command.split(' ');
  words.forEach(provide);
  if (words[0] === 'genrgens') words.splice(0, 1, process.execPath, GENRGENS);
  const runs: Measure[] = [];
  for (let spent = 0; spent < ENOUGH_SECONDS && runs.length < ENOUGH_RUNS; spent += runs.at(-1)!.seconds)
    runs.push(runOnce(words));
  const times = runs.map(({ seconds }) => seconds).sort((a, b) => a - b);
  result = {
    seconds: (times[(times.length - 1) >> 1] + times[times.length >> 1]) / 2,
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
  };
  measured.set(command, result);
  return result;
}
