// Cuts the stroke of a line of straight segments into convex quads, called shards, whose union is
// the stroke. They may overlap in any way, so the inside of a turn needs no care.
//
//     ┌──────────┬─.  tip
//     │   body   │  `.         A body is a rectangle along a segment.
//     │ - - - - -o----:        A wedge fills the outside of a turn. Its corners are the joint,
//     │     ┌────┼────┤        the two bodies' corners, and a tip between those. How far out the
//     └─────┼────┘    │        tip lies is all that tells a bevel, a miter and an arc apart.
import { least, most } from '../geometry/numbers.js';
import { Rect } from '../geometry/rect.js';
import type { Outline } from '../path/outline.js';
import { Pen } from './pen.js';
import { END, LEAST_LENGTH, START, Segment } from './stroke-segment.js';

/** A shard costs by the pixels of its bounds, so a longer body is cut into parts. */
const MOST_BODY_PIXELS = 6;
/** Sampling rounds each side's direction, which would open pinholes where bodies barely overlap. */
const OVERLAP_PIXELS = 1 / 16;
/** Past this turn they overlap well enough, and more would stick out of a bevel. */
const LEAST_GENTLE_COSINE = 0.9;
/** Without it, rounding could leave a last wedge of no width. */
const COSINE_SLACK = 1e-9;

/** What takes the shards. */
export interface ShardSink {
  /** The pixels that it wants. */
  readonly window: Rect;
  /** `corners` are four pairs of x and y, clockwise. */
  add(corners: Float64Array): void;
}

/** The outside of a turn around (x, y), clockwise from one unit vector to another. */
class Wedge {
  x = 0;
  y = 0;
  fromX = 0;
  fromY = 0;
  toX = 0;
  toY = 0;
  /** The tip lies at the sum of the two vectors, times this, times the pen's radius. */
  tip = 0;
}

export class ShardStroker {
  pen = new Pen();
  /** Half the width, in pixels. */
  radius = 0.5;
  tolerance = 0.05;

  /** A point beyond this puts no ink in the sink's window. */
  private readonly near = new Rect();
  private readonly corners = new Float64Array(8);
  private readonly wedge = new Wedge();
  // A contour's first segment is kept for the join that closes it. The other two take turns.
  private readonly first = new Segment();
  private readonly even = new Segment();
  private readonly odd = new Segment();
  private readonly part = new Segment();
  private hasRoundJoins = false;
  /** A turn's opening is 1 + cos(turn), as in stroke-sides.ts. */
  private leastMiterOpening = 2;
  // Of the widest wedge that may stand for an arc.
  private arcCosine = 0;
  private arcSine = 1;

  constructor(private readonly sink: ShardSink) {}

  /** Adds the shards that may reach into the sink's window. `line` has no CURVED point. */
  stroke(line: Outline): void {
    const { pen, radius } = this;
    this.near.copy(this.sink.window).inflate(pen.reachInRadii() * radius);
    this.hasRoundJoins = pen.join === 'round';
    this.leastMiterOpening = pen.join === 'miter' ? 2 / pen.miterLimit ** 2 : Infinity;
    // A wedge has two chords, and a chord over an angle sags by radius * angle² / 8.
    const sweep = least(Math.PI / 2, 2 * Math.sqrt((8 * this.tolerance) / radius));
    this.arcCosine = Math.cos(sweep);
    this.arcSine = Math.sin(sweep);
    for (let contour = 0; contour < line.contourCount; contour++) this.strokeContour(line, contour);
  }

  private strokeContour(line: Outline, contour: number): void {
    const { first } = this;
    const last = this.addSegments(line, contour);
    if (last === null) {
      first.rest(line, line.startOf(contour));
      this.addCap(first, START);
      this.addCap(first, END);
    } else if (line.closed[contour]) {
      if (this.isNear(first)) this.addJoin(last, first);
    } else {
      this.addCap(first, START);
      this.addCap(last, END);
    }
  }

  /** Adds all but the contour's caps, or its last join. Returns its last segment with a length. */
  private addSegments(line: Outline, contour: number): Segment | null {
    const start = line.startOf(contour);
    const end = line.ends[contour];
    let from = start;
    let last: Segment | null = null;
    for (let i = start + 1, stop = end + line.closed[contour]; i < stop; i++) {
      const to = i < end ? i : start;
      const segment = this.spareAfter(last);
      segment.span(line, from, to);
      if (segment.length < LEAST_LENGTH) continue;
      if (this.isNear(segment)) this.addSegment(last, segment);
      last = segment;
      from = to;
    }
    return last;
  }

  private addSegment(last: Segment | null, segment: Segment): void {
    if (last !== null) {
      this.addJoin(last, segment);
      const isGentle = last.dx * segment.dx + last.dy * segment.dy > LEAST_GENTLE_COSINE;
      const overlap = isGentle ? least(OVERLAP_PIXELS, last.length) : 0;
      segment.x -= overlap * segment.dx;
      segment.y -= overlap * segment.dy;
    }
    if (segment.length > MOST_BODY_PIXELS) this.addParts(segment);
    else this.addBody(segment);
  }

  private spareAfter(last: Segment | null): Segment {
    if (last === null) return this.first;
    return last === this.even ? this.odd : this.even;
  }

  private isNear({ x, y, endX, endY }: Segment): boolean {
    const { minX, minY, maxX, maxY } = this.near;
    const isInColumns = (x > minX || endX > minX) && (x < maxX || endX < maxX);
    return isInColumns && (y > minY || endY > minY) && (y < maxY || endY < maxY);
  }

  private addParts({ x, y, endX, endY, dx, dy, length }: Segment): void {
    const { part, near } = this;
    const count = Math.ceil(length / MOST_BODY_PIXELS);
    // Only the parts beside the window are walked, since a segment may be billions of pixels long.
    const middle = ((near.minX + near.maxX) / 2 - x) * dx + ((near.minY + near.maxY) / 2 - y) * dy;
    const reach = (near.maxX - near.minX + near.maxY - near.minY) / 2;
    const first = most(0, Math.floor((count * (middle - reach)) / length));
    const last = least(count, Math.ceil((count * (middle + reach)) / length));
    part.dx = dx;
    part.dy = dy;
    part.endX = x + ((endX - x) * first) / count;
    part.endY = y + ((endY - y) * first) / count;
    for (let i = first + 1; i <= last; i++) {
      part.x = part.endX;
      part.y = part.endY;
      part.endX = x + ((endX - x) * i) / count;
      part.endY = y + ((endY - y) * i) / count;
      if (this.isNear(part)) this.addBody(part);
    }
  }

  private addBody({ x, y, endX, endY, dx, dy }: Segment): void {
    const { corners, radius } = this;
    const leftX = dy * radius;
    const leftY = -dx * radius;
    corners[0] = x + leftX;
    corners[1] = y + leftY;
    corners[2] = endX + leftX;
    corners[3] = endY + leftY;
    corners[4] = endX - leftX;
    corners[5] = endY - leftY;
    corners[6] = x - leftX;
    corners[7] = y - leftY;
    this.sink.add(corners);
  }

  private addCap(segment: Segment, end: -1 | 1): void {
    const { part, wedge, pen, radius } = this;
    part.x = end === END ? segment.endX : segment.x;
    part.y = end === END ? segment.endY : segment.y;
    part.dx = end * segment.dx;
    part.dy = end * segment.dy;
    part.endX = part.x + part.dx * radius;
    part.endY = part.y + part.dy * radius;
    if (pen.cap === 'butt' || !this.isNear(part)) return;
    if (pen.cap === 'square') return this.addBody(part);
    wedge.x = part.x;
    wedge.y = part.y;
    wedge.fromX = part.dy;
    wedge.fromY = -part.dx;
    wedge.toX = -part.dy;
    wedge.toY = part.dx;
    this.addArc(wedge);
  }

  private addJoin(before: Segment, after: Segment): void {
    const { wedge } = this;
    const turnsRight = before.dx * after.dy >= before.dy * after.dx;
    wedge.x = after.x;
    wedge.y = after.y;
    wedge.fromX = turnsRight ? before.dy : -after.dy;
    wedge.fromY = turnsRight ? -before.dx : after.dx;
    wedge.toX = turnsRight ? after.dy : -before.dy;
    wedge.toY = turnsRight ? -after.dx : before.dx;
    if (this.hasRoundJoins) return this.addArc(wedge);
    const opening = 1 + before.dx * after.dx + before.dy * after.dy;
    wedge.tip = opening >= this.leastMiterOpening ? 1 / opening : 0.5;
    this.addWedge(wedge);
  }

  /** Fills a wedge out to the pen's rim, in as many steps as the tolerance asks for. */
  private addArc(wedge: Wedge): void {
    const { arcCosine, arcSine } = this;
    const { toX: lastX, toY: lastY } = wedge;
    for (let isLast = false; !isLast;) {
      const { fromX, fromY } = wedge;
      const cosine = fromX * lastX + fromY * lastY;
      isLast = cosine >= arcCosine - COSINE_SLACK;
      wedge.toX = isLast ? lastX : fromX * arcCosine - fromY * arcSine;
      wedge.toY = isLast ? lastY : fromX * arcSine + fromY * arcCosine;
      // A little beyond the rim, so that the two chords enclose the arc's area.
      wedge.tip = 1.5 / (2 + most(cosine, arcCosine));
      this.addWedge(wedge);
      wedge.fromX = wedge.toX;
      wedge.fromY = wedge.toY;
    }
  }

  private addWedge({ x, y, fromX, fromY, toX, toY, tip }: Wedge): void {
    const { corners, radius } = this;
    corners[0] = x;
    corners[1] = y;
    corners[2] = x + fromX * radius;
    corners[3] = y + fromY * radius;
    corners[4] = x + (fromX + toX) * tip * radius;
    corners[5] = y + (fromY + toY) * tip * radius;
    corners[6] = x + toX * radius;
    corners[7] = y + toY * radius;
    this.sink.add(corners);
  }
}
