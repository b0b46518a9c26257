/** Milliseconds after which waiting output is handed over, however little it is. */
const PATIENCE = 50;

/** Tells when a slow run is due to hand over its output, without reading the clock for every short sequence. */
export class Pacer {
  #lastDue = performance.now();
  #lastLook = this.#lastDue;
  #stride = 1;
  #countdown = 1;

  isDue(): boolean {
    if (--this.#countdown > 0) return false;
    const now = performance.now();
    this.#countdown = this.#stride = now - this.#lastLook < 1 ? Math.min(2 * this.#stride, 256) : 1;
    this.#lastLook = now;
    if (now - this.#lastDue < PATIENCE) return false;
    this.#lastDue = now;
    return true;
  }
}
