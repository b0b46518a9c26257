import { ChevronLeft, ChevronRight } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Specimen } from '../worker/survey/specimen.js';

/** One of the specimens, and the buttons that step through them. */
export function useSpecimen(specimens: readonly Specimen[]): [Specimen | undefined, VNode | null] {
  const [index, setIndex] = useState(0);
  const step = (by: number): void => setIndex((index + by + specimens.length) % specimens.length);
  const picker =
    specimens.length < 2 ? null : (
      <div class="stepper">
        <button type="button" class="icon-button" aria-label="Previous sequence" onClick={() => step(-1)}>
          <ChevronLeft />
        </button>
        <span aria-live="polite">{specimens[index]?.id}</span>
        <button type="button" class="icon-button" aria-label="Next sequence" onClick={() => step(1)}>
          <ChevronRight />
        </button>
      </div>
    );
  return [specimens[index], picker];
}
