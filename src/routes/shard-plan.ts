import { least } from '../geometry/numbers.js';
import { Rect } from '../geometry/rect.js';
import { CURVED, Outline } from '../path/outline.js';
import type { Pen } from '../tessellate/pen.js';
import { Segment } from '../tessellate/stroke-segment.js';

/** A shard costs by its area, and an outline by its edges. */
const MOST_RADIUS = 4;
/** How far a miter may reach, in pixels. */
const MOST_REACH = 64;
/** A stroke with fewer is cheap either way. */
const LEAST_POINTS = 16;
/** About how many joints are looked at, all along the line. */
const PROBES = 64;
/** Sides that come this close share pixels, which costs as much as if they crossed. */
const CROWDING_PIXELS = 1;
/**
 * A joint that many times too tight is a hairpin, and counts for several. Noise that is far denser
 * than the pixels turns back at half of its joints, and goes straight on at the rest.
 */
const HAIRPIN_TIGHTNESS = 8;
const HAIRPIN_WEIGHT = 3;

const before = /* @__PURE__ */ new Segment();
const after = /* @__PURE__ */ new Segment();

/** A stroke that is to be cut into shards, and sampled. */
export class ShardPlan {
  line = new Outline();
  radius = 0.5;
  /** Around all of the stroke. */
  readonly bounds = new Rect();

  /** Returns false if a mask of the stroke's outline would be cheaper. */
  make(line: Outline, pen: Pen, radius: number): boolean {
    const reach = pen.reachInRadii() * radius;
    if (radius > MOST_RADIUS || reach > MOST_REACH || line.count < LEAST_POINTS) return false;
    this.line = line;
    this.radius = radius;
    if (hasCurves(line) || !this.isJagged()) return false;
    line.measure();
    this.bounds.copy(line.bounds).inflate(reach);
    return true;
  }

  /** Whether most joints are so tight that the outline would loop on their inside. */
  private isJagged(): boolean {
    const { line } = this;
    const reach = this.radius + CROWDING_PIXELS;
    const step = Math.ceil(line.count / PROBES);
    let lead = 0;
    let contour = 0;
    for (let i = 1; i < line.count; i += step) {
      while (i >= line.ends[contour]) contour++;
      if (i === line.startOf(contour) || i === line.ends[contour] - 1) {
        // Dashes are mostly ends, and the few joints among them say nothing.
        if (!line.closed[contour]) lead--;
        continue;
      }
      before.span(line, i - 1, i);
      after.span(line, i, i + 1);
      const sine = Math.abs(before.dx * after.dy - before.dy * after.dx);
      const opening = 1 + before.dx * after.dx + before.dy * after.dy;
      const room = least(before.length, after.length) / 2;
      if (reach * sine >= HAIRPIN_TIGHTNESS * room * opening) lead += HAIRPIN_WEIGHT;
      else lead += reach * sine >= room * opening ? 1 : -1;
    }
    return lead > 0;
  }
}

function hasCurves({ flags, count }: Outline): boolean {
  for (let i = 0; i < count; i++) if (flags[i] & CURVED) return true;
  return false;
}
