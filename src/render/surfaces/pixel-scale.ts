import { rect, wrap, type Rect } from "../rect.js";

const LARGEST_PERIOD = 16;

/**
 * Maps X pixels to whole device pixels. At a ratio of 1.25 they are one or two wide, in a pattern
 * that repeats every `period` pixels; all drawing follows that one pattern, so nothing has seams.
 */
export class PixelScale {
  readonly period: number = 1;
  private readonly devicePeriod: number = 1;

  constructor(wantedRatio: number) {
    const ratio = Math.max(1, wantedRatio);
    for (let period = 1, best = Infinity; period <= LARGEST_PERIOD; period++) {
      const error = Math.abs(Math.round(ratio * period) / period - ratio);
      if (error >= best - 1e-6) continue;
      this.period = period;
      this.devicePeriod = Math.round(ratio * period);
      best = error;
    }
  }

  get ratio(): number {
    return this.devicePeriod / this.period;
  }

  /** The device coordinate at which an X pixel starts. */
  edge(coordinate: number): number {
    return Math.round((coordinate * this.devicePeriod) / this.period);
  }

  phase(coordinate: number): number {
    return wrap(coordinate, this.period);
  }

  toDevice(area: Rect): Rect {
    if (this.devicePeriod === 1) return area;
    const x = this.edge(area.x);
    const y = this.edge(area.y);
    return rect(x, y, this.edge(area.x + area.width) - x, this.edge(area.y + area.height) - y);
  }

  /** For each device pixel under `length` X pixels from `start`, which of those it shows. */
  sources(start: number, length: number): Uint32Array {
    const origin = this.edge(start);
    const sources = new Uint32Array(this.edge(start + length) - origin);
    for (let at = 0; at < length; at++) {
      sources.fill(at, this.edge(start + at) - origin, this.edge(start + at + 1) - origin);
    }
    return sources;
  }
}
