import { plot, type PlotOptions } from '@observablehq/plot';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { shortened } from '../text/quantities.js';
import type { Palette } from './colours.js';

/** In pixels. A narrower place shrinks the picture, whose margins would not fit. */
const NARROWEST = 200;

interface Props {
  /** What the picture shows, for those who cannot see it. */
  readonly label: string;
  readonly options: (width: number) => PlotOptions;
}

/** An Observable Plot picture, as wide as its place. Colours are given as they are, with no scale. */
export function Chart({ label, options }: Props): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = host.current!;
    let drawnWidth = 0;
    function draw(): void {
      const width = Math.max(NARROWEST, element.clientWidth);
      if (width === drawnWidth) return;
      drawnWidth = width;
      const picture = plot({ width, color: { type: 'identity' }, ...options(width) });
      // The Content-Security-Policy forbids Plot's own style element. pictures.css stands in for it.
      picture.querySelector('style')?.remove();
      element.replaceChildren(picture);
    }
    draw();
    const observer = new ResizeObserver(draw);
    observer.observe(element);
    return () => observer.disconnect();
  }, [options]);
  return <div class="chart" role="img" aria-label={label} ref={host} />;
}

export function Legend({ names, palette }: { names: readonly string[]; palette: Palette }): VNode {
  return (
    <ul class="legend">
      {names.map((name) => (
        <li key={name}>
          <i style={{ background: palette(name) }} />
          {shortened(name, 24)}
        </li>
      ))}
    </ul>
  );
}

/** Ticks of an axis that counts: none between whole numbers, and 20M for 20,000,000. */
export function wholeTick(value: number): string {
  if (!Number.isInteger(value)) return '';
  return value.toLocaleString('en', {
    notation: value % 1000 === 0 && value >= 1e4 ? 'compact' : 'standard',
    maximumFractionDigits: 6,
  });
}

/** The horizontal axis of a picture that counts. */
export function wholeAxis(label: string, width: number): PlotOptions['x'] {
  return {
    label,
    labelAnchor: 'center',
    labelArrow: 'none',
    ticks: width / 90,
    tickFormat: wholeTick,
    tickSize: 0,
    tickPadding: 7,
  };
}
