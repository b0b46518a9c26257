import type { Point, Tilt } from './tilt.js';
import { dot, norm, solveDamped, type Vector } from './vectors.js';

/** The promised distance between a target and the frequency reached. */
export const TOLERANCE = 1e-4;
/** The distance at which the search stops. */
const PRECISION = 1e-9;
const MOST_STEPS = 300;
/** The step of the finite differences that give second derivatives. */
const NUDGE = 1e-6;
const LEAST_RADIUS = 1e-10;

export function isClose({ excess }: Point): boolean {
  return excess.every((value) => Math.abs(value) <= TOLERANCE);
}

/**
 * The point nearest to the targets, by Newton's method with a damping of |gradient| / radius. That keeps a step
 * within the radius where the Hessian is singular (redundant targets) or vanishes (at the edge of the range).
 */
export function minimise(tilt: Tilt, report: (share: number) => void): Point {
  let point = tilt.at(new Array<number>(tilt.dimension).fill(0));
  let nearest = point;
  let radius = 2;
  let curvature: Vector[] | undefined;
  for (let steps = 0; steps < MOST_STEPS && radius > LEAST_RADIUS; steps++) {
    const distance = norm(point.excess);
    if (distance < PRECISION) break;
    report(Math.max(0, Math.log(norm(nearest.excess)) / Math.log(PRECISION)));
    curvature ??= hessian(tilt, point);
    const downhill = point.excess.map((value) => -value);
    const step = solveDamped(curvature, distance / radius, downhill);
    const next = step && tryStep(tilt, point, step);
    if (!step || !next) {
      radius = Math.min(radius, step ? norm(step) : radius) / 4;
      continue;
    }

    const gain = distance / norm(next.excess);
    const slope = dot(step, next.excess) / dot(step, point.excess);
    if (norm(next.excess) < 0.999 * norm(nearest.excess)) nearest = next;
    // Targets just out of reach are met as well as they can be. Any other standstill may be a plateau to cross.
    if (Math.abs(gain - 1) < 0.01 && (isClose(nearest) || tilt.separates(downhill))) break;
    radius = slope > 0 ? Math.min(2 * radius, 256) : Math.min(radius, 2 * norm(step));
    if (gain < 10) curvature = undefined;
    point = next;
  }
  return nearest;
}

/** The end of the step, if it is an improvement. Near the minimum, rounding hides a fall in the value. */
function tryStep(tilt: Tilt, from: Point, step: Vector): Point | undefined {
  const theta = from.theta.map((value, i) => value + step[i]);
  if (!tilt.allows(theta)) return undefined;
  const to = tilt.at(theta);
  const better =
    dot(step, to.excess) <= 0 ||
    to.value <= from.value + 0.1 * dot(step, from.excess) ||
    norm(to.excess) < norm(from.excess) / 2;
  return better ? to : undefined;
}

function hessian(tilt: Tilt, { theta, excess }: Point): Vector[] {
  const columns = theta.map((_, i) =>
    tilt.at(theta.with(i, theta[i] + NUDGE)).excess.map((value, j) => (value - excess[j]) / NUDGE),
  );
  return columns.map((column, i) => column.map((value, j) => (value + columns[j][i]) / 2));
}
