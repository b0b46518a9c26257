/** What a frame of a ring holds. A block of sequences ends with an `end` frame. */
export const FRAME = { sequences: 0, annotations: 1, statistics: 2, warning: 3, end: 4 } as const;
export type FrameKind = (typeof FRAME)[keyof typeof FRAME];

export interface Frame {
  readonly kind: FrameKind;
  /** The index of the first sequence of the frame's block. */
  readonly block: number;
  /** How far the run has come with this frame. For `end`, it is the start of the next block. */
  readonly position: number;
  readonly bytes: Uint8Array;
}

/** The most bytes in a frame, but for a warning, which is far smaller. */
export const LARGEST_FRAME = 2 ** 19;
const HEADER = 32;
const COUNTER = 64;

/** A bounded queue of frames in shared memory, from one thread that makes them to the one that writes them. */
export class Ring {
  readonly buffer: SharedArrayBuffer;
  /** Bytes taken by frames. */
  readonly #used: Int32Array;
  readonly #bytes: Uint8Array;
  readonly #numbers: Float64Array;
  #writeAt = 0;
  #readAt = 0;

  constructor(buffer: SharedArrayBuffer) {
    this.buffer = buffer;
    this.#used = new Int32Array(buffer, 0, 1);
    this.#bytes = new Uint8Array(buffer, COUNTER);
    this.#numbers = new Float64Array(buffer, COUNTER);
  }

  /** A ring that holds about `capacity` bytes. Pages cost memory only once they are written. */
  static ofCapacity(capacity: number): Ring {
    return new Ring(
      new SharedArrayBuffer(COUNTER + (Math.ceil(capacity / LARGEST_FRAME) + 4) * LARGEST_FRAME),
    );
  }

  /** Adds a copy of the frame, unless the ring is too full. */
  offer({ kind, block, position, bytes }: Frame): boolean {
    const at = this.#writeAt;
    const step = this.#step(at, bytes.length);
    if (Atomics.load(this.#used, 0) + step > this.#bytes.length) return false;
    this.#numbers.set([kind, block, position, bytes.length], at / 8);
    this.#bytes.set(bytes, at + HEADER);
    this.#writeAt = (at + step) % this.#bytes.length;
    Atomics.add(this.#used, 0, step);
    return true;
  }

  /** Adds a copy of the frame, and blocks the thread while the ring is too full. */
  put(frame: Frame): void {
    for (let used; (used = Atomics.load(this.#used, 0)), !this.offer(frame);)
      Atomics.wait(this.#used, 0, used);
  }

  /** The oldest frame. Its bytes are valid until `drop`. */
  peek(): Frame | undefined {
    if (Atomics.load(this.#used, 0) === 0) return undefined;
    const at = this.#readAt;
    const numbers = this.#numbers;
    const bytes = this.#bytes.subarray(at + HEADER, at + HEADER + numbers[at / 8 + 3]);
    return {
      kind: numbers[at / 8] as FrameKind,
      block: numbers[at / 8 + 1],
      position: numbers[at / 8 + 2],
      bytes,
    };
  }

  drop(): void {
    const step = this.#step(this.#readAt, this.#numbers[this.#readAt / 8 + 3]);
    this.#readAt = (this.#readAt + step) % this.#bytes.length;
    Atomics.sub(this.#used, 0, step);
    Atomics.notify(this.#used, 0);
  }

  /** The room that a frame takes at `at`. It takes the rest of the ring if the next frame might not fit there. */
  #step(at: number, length: number): number {
    const step = HEADER + Math.ceil(length / HEADER) * HEADER;
    return at + step + HEADER + LARGEST_FRAME > this.#bytes.length ? this.#bytes.length - at : step;
  }
}
