import { Rect } from '../geometry/rect.js';
import type { Outline } from '../path/outline.js';
import { RibbonContacts } from '../ribbon/contacts.js';
import { Ribbon } from '../ribbon/ribbon.js';
import { Runs } from '../ribbon/runs.js';
import type { Pen } from '../tessellate/pen.js';
import { LEAST_UNION_EDGE, MOST_UNION_QUADS, COARSE_SCALE } from './union-painter.js';

// What each way of drawing costs, in pixels of line that a mask covers in the same time.
/** A segment's quad, with finding its contacts. */
export const SEGMENT_COST = 2.5;
/** The same where the plan is kept, and only the quad is left to write. */
export const KEPT_SEGMENT_COST = 1;
/** A knot: its cuts, its outline and its tiles. */
const KNOT_COST = 24;
/** A shorter stroke is one small mask. */
const LEAST_LENGTH = 48;
/** Lines thinner than a scratch pixel would hide each other in it, where they should add up. */
const LEAST_UNION_RADIUS = 0.5 / COARSE_SCALE;

const contacts = /* @__PURE__ */ new RibbonContacts();

/** A stroke that is to be drawn as a ribbon, directly or through a union. */
export class RibbonPlan {
  readonly ribbon = new Ribbon();
  readonly runs = new Runs();
  isUnion = false;
  /** Around all of the stroke. */
  readonly bounds = new Rect();

  /** `line` is measured. Returns false if a mask would be cheaper. */
  make(line: Outline, pen: Pen, radius: number, segmentCost: number): boolean {
    const { ribbon, runs } = this;
    const segmentCount = line.count - line.contourCount;
    const leastLength = Math.max(LEAST_LENGTH, segmentCost * segmentCount);
    // A dense line is refused before it is read.
    if (segmentCount > MOST_UNION_QUADS || !isLongerThan(line, leastLength)) return false;
    ribbon.read(line, pen, radius, 1);
    const saving = ribbon.length - segmentCost * ribbon.count - KNOT_COST * ribbon.knotCount;
    if (saving <= 0) return false;
    this.bounds.copy(line.bounds).inflate(pen.reachInRadii() * ribbon.reach + 1);

    const isClear = contacts.find(ribbon, pen);
    if (isClear) runs.find(ribbon, contacts.spoiled);
    // What a union would save, over the mask that is still needed. Each pixel of line has two
    // edges.
    const unionSaving = isClear ? saving - runs.length : saving;
    this.isUnion = radius >= LEAST_UNION_RADIUS && 2 * unionSaving > LEAST_UNION_EDGE;
    if (!this.isUnion) return isClear && runs.count > 0;

    ribbon.read(line, pen, radius, 1 / COARSE_SCALE);
    contacts.ignore(ribbon);
    runs.find(ribbon, contacts.spoiled);
    return true;
  }
}

function isLongerThan(line: Outline, least: number): boolean {
  const { points } = line;
  let length = 0;
  for (let contour = 0; contour < line.contourCount && length <= least; contour++) {
    for (let i = line.startOf(contour) + 1; i < line.ends[contour]; i++) {
      const dx = points[2 * i] - points[2 * i - 2];
      const dy = points[2 * i + 1] - points[2 * i - 1];
      length += Math.sqrt(dx * dx + dy * dy);
    }
  }
  return length > least;
}
