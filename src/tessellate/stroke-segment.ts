import { END_DX, END_DY, START_DX, START_DY, TANGENTS, type Outline } from '../path/outline.js';

/** A side of a stroke, as seen along it. It multiplies the normal (dy, -dx). */
export const LEFT = 1;
export const RIGHT = -1;
export const NEITHER = 0;
/** An end of a segment. It multiplies the tangent there, to point away from the segment. */
export const START = -1;
export const END = 1;
/** Points closer than a millionth of a pixel give no direction. */
export const LEAST_LENGTH = 1e-6;

/** One piece of a centre line, as the stroker sees it. All directions are unit vectors. */
export class Segment {
  x = 0;
  y = 0;
  endX = 0;
  endY = 0;
  /** Of the chord. */
  length = 0;
  dx = 1;
  dy = 0;
  /** The tangents. Those of a straight segment are its chord's direction. */
  startDx = 1;
  startDy = 0;
  endDx = 1;
  endDy = 0;
  /** Whether it starts inside a curve, where the pen turns without a join. */
  startsSmooth = false;
  isCurved = false;
  /** The length of its shorter side, or less: what the joins at its two ends may cut into. */
  room = 0;
  /** For a curved one: the share by which longer ribs make up for the area that its chords lose. */
  swell = 0;
  /** The side on which its two ribs cross, if they do. */
  foldSide = NEITHER;

  /** Becomes the straight line between two points of `line`. */
  span({ points }: Outline, from: number, to: number): void {
    const x = points[2 * from];
    const y = points[2 * from + 1];
    const endX = points[2 * to];
    const endY = points[2 * to + 1];
    const length = Math.sqrt((endX - x) * (endX - x) + (endY - y) * (endY - y));
    const inverse = 1 / length;
    this.x = x;
    this.y = y;
    this.endX = endX;
    this.endY = endY;
    this.length = this.room = length;
    this.dx = this.startDx = this.endDx = (endX - x) * inverse;
    this.dy = this.startDy = this.endDy = (endY - y) * inverse;
    this.isCurved = false;
    this.foldSide = NEITHER;
  }

  /** Becomes a point of `line` with no length, that heads along x. */
  rest(line: Outline, point: number): this {
    this.span(line, point, point);
    this.dx = this.startDx = this.endDx = 1;
    this.dy = this.startDy = this.endDy = 0;
    return this;
  }

  /** Turns a segment of no length to the direction at that place in `tangents`. */
  head(tangents: Float64Array, at: number): void {
    this.dx = this.startDx = this.endDx = tangents[at];
    this.dy = this.startDy = this.endDy = tangents[at + 1];
  }

  /**
   * Takes the tangents of the curved piece that arrives at `point`. Returns false, and stays
   * straight, if one of them is too far from the chord for a quad to stand for the pen's sweep.
   */
  bend({ tangents }: Outline, point: number, pen: PenSize): boolean {
    const { dx, dy, length } = this;
    const { radius } = pen;
    const startDx = tangents[TANGENTS * point + START_DX];
    const startDy = tangents[TANGENTS * point + START_DY];
    const endDx = tangents[TANGENTS * point + END_DX];
    const endDy = tangents[TANGENTS * point + END_DY];
    const startCosine = startDx * dx + startDy * dy;
    const endCosine = endDx * dx + endDy * dy;
    if (!(Math.min(startCosine, endCosine) >= pen.leastRibCosine)) return false;

    this.startDx = startDx;
    this.startDy = startDy;
    this.endDx = endDx;
    this.endDy = endDy;
    this.isCurved = true;
    const lean = Math.abs(startDx * dy - startDy * dx) + Math.abs(endDx * dy - endDy * dx);
    this.room = length - radius * lean;
    // On average a chord lies two thirds of its sag, 1 - cosine, inside its arc.
    this.swell = (2 - startCosine - endCosine) / 3;
    // By the law of sines, the ribs meet at length * cosine / sine from the centre line.
    const sine = startDx * endDy - startDy * endDx;
    if (length * Math.max(startCosine, endCosine) < radius * Math.abs(sine))
      this.foldSide = sine > 0 ? RIGHT : LEFT;
    return true;
  }
}

/** What a segment needs to know of the pen. */
export interface PenSize {
  readonly radius: number;
  /** How far the sides are from the centre line. */
  readonly reach: number;
  /** The cosine of the widest angle between a chord and its tangents that ribs can follow. */
  readonly leastRibCosine: number;
}

/** Adds a tip of the rib at one end of a segment. On NEITHER side, that is the end itself. */
export function addTip(
  to: Outline,
  segment: Segment,
  end: number,
  side: number,
  pen: PenSize,
): void {
  const offset = side * pen.reach;
  const at = to.append(0);
  if (end === START) {
    to.points[at] = segment.x + segment.startDy * offset;
    to.points[at + 1] = segment.y - segment.startDx * offset;
  } else {
    to.points[at] = segment.endX + segment.endDy * offset;
    to.points[at + 1] = segment.endY - segment.endDx * offset;
  }
}

/** Adds the point where the tangents of two segments' sides meet. */
export function addMiter(
  to: Outline,
  before: Segment,
  after: Segment,
  side: number,
  pen: PenSize,
): void {
  const { endDx, endDy } = before;
  const { startDx, startDy } = after;
  const stretch = (side * pen.reach) / (1 + endDx * startDx + endDy * startDy);
  const at = to.append(0);
  to.points[at] = after.x + (endDy + startDy) * stretch;
  to.points[at + 1] = after.y - (endDx + startDx) * stretch;
}

/** Adds the point where the sides themselves meet, which run along the chords. */
export function addCrossing(
  to: Outline,
  before: Segment,
  after: Segment,
  side: number,
  pen: PenSize,
): void {
  const stretch = (side * pen.reach) / (1 + before.dx * after.dx + before.dy * after.dy);
  const at = to.append(0);
  to.points[at] = after.x + (before.dy + after.dy) * stretch;
  to.points[at + 1] = after.y - (before.dx + after.dx) * stretch;
}
