// Turns a centre line into the outline of its stroke.
//
// A stroke is what a rib sweeps: a bar as long as the stroke is wide, held square to the line's
// tangent. Between two points of the centre line that is a quad, whose ends are the ribs there.
// Caps and joins are added at the ribs too, so they follow a curve's true tangents.
//
//                 left side  --->
//            +---------+--------------+  outer join
//      cap   |         |            / |
//            o - - - - o - - - - o    |       o  points of the centre line
//            |   rib ->|       / :    |
//            +---------+-----+   :    |
//               <---   inner join|    |
//            right side      +---o----+  cap
//
// The outline is the sum of all these parts, each wound clockwise, less the ribs that two of them
// share. So no winding is negative, and the non-zero rule gives their union. An open contour
// becomes one loop: cap, left side, cap, right side backwards. A closed one becomes two.
//
// There are three kinds of piece:
// - Straight: a rectangle.
// - Curved: a quad between ribs that are not parallel. The flattener has kept each tangent near
//   enough to its chord that the quad's sides are within the tolerance. If the ribs cross, the
//   inner side is a `Fold`.
// - A kink: a curved piece that turns too much for that, such as the speck around a cusp. The pen
//   turns on the spot to the chord, goes along it, and turns on the spot again.
import {
  CUT_END,
  CUT_START,
  CURVED,
  END_DX,
  SMOOTH,
  START_DX,
  TANGENTS,
  type Outline,
} from '../path/outline.js';
import { Pen } from './pen.js';
import { END, LEAST_LENGTH, START, Segment } from './stroke-segment.js';
import { type Cap, Sides, type StrokeStyle } from './stroke-sides.js';

export class Stroker implements StrokeStyle {
  pen = new Pen();
  /** Half the width, in pixels. */
  radius = 0.5;
  tolerance = 0.05;
  /** Pixels to move the outline outwards. It moves the points, but never changes their number. */
  growth = 0;

  private readonly sides = new Sides();
  // A contour's first segment is kept for the join that closes it. The other two take turns.
  private readonly first = new Segment();
  private readonly even = new Segment();
  private readonly odd = new Segment();
  /** The latest segment of the contour, if it has one yet. */
  private last: Segment | null = null;
  /** Null for a closed contour. */
  private startCap: Cap | null = null;

  /** Fills `out` with the stroke of `line`. */
  stroke(line: Outline, out: Outline): Outline {
    this.sides.begin(this, out.clear());
    for (let contour = 0; contour < line.contourCount; contour++)
      this.strokeContour(line, contour, out);
    return out;
  }

  private strokeContour(line: Outline, contour: number, out: Outline): void {
    const { sides, pen } = this;
    const isClosed = line.closed[contour] === 1;
    const startCap = line.cutEnds[contour] & CUT_START ? 'cut' : pen.cap;
    const endCap = line.cutEnds[contour] & CUT_END ? 'cut' : pen.cap;
    sides.right.clear();
    this.startCap = isClosed ? null : startCap;
    const last = this.addSegments(line, contour);
    sides.endFold();
    if (last === null) {
      // A contour of no length is its two caps.
      if (pen.cap === 'butt' || line.cutEnds[contour] === (CUT_START | CUT_END)) return;
      const dot = this.first.rest(line, line.startOf(contour));
      sides.addCap(dot, START, startCap);
      sides.addCap(dot, END, endCap);
    } else if (isClosed) {
      sides.addJoin(last, this.first);
      out.endContour(true);
    } else {
      sides.addCap(last, END, endCap);
    }
    out.addReversed(sides.right);
    out.endContour(true);
  }

  /** Adds all but the contour's last cap or join. Returns its last segment, if any has a length. */
  private addSegments(line: Outline, contour: number): Segment | null {
    const { flags } = line;
    const start = line.startOf(contour);
    const end = line.ends[contour];
    let from = start;
    let isSmooth = false;
    this.last = null;
    for (let i = start + 1, stop = end + line.closed[contour]; i < stop; i++) {
      const to = i < end ? i : start;
      const kind = i < end ? flags[i] : 0;
      const segment = this.spare();
      segment.span(line, from, to);
      if (segment.length < LEAST_LENGTH) {
        isSmooth &&= (kind & SMOOTH) !== 0;
        continue;
      }
      segment.startsSmooth = isSmooth;
      const isKink = (kind & CURVED) !== 0 && !segment.bend(line, to, this.sides);
      if (isKink) this.addKink(line, from, to, isSmooth);
      else this.add(segment);
      isSmooth = (kind & SMOOTH) !== 0;
      from = to;
    }
    return this.last;
  }

  /** Adds the chord, between two segments of no length that hold the tangents. */
  private addKink(line: Outline, from: number, to: number, startsSmooth: boolean): void {
    const entry = this.spare().rest(line, from);
    entry.head(line.tangents, TANGENTS * to + START_DX);
    entry.startsSmooth = startsSmooth;
    this.add(entry);

    const chord = this.spare();
    chord.span(line, from, to);
    chord.startsSmooth = true;
    this.add(chord);

    const exit = this.spare().rest(line, to);
    exit.head(line.tangents, TANGENTS * to + END_DX);
    exit.startsSmooth = true;
    this.add(exit);
  }

  /** The segment to fill in next. */
  private spare(): Segment {
    if (this.last === null) return this.first;
    return this.last === this.even ? this.odd : this.even;
  }

  private add(segment: Segment): void {
    const { sides, last } = this;
    if (last !== null) sides.addJoin(last, segment);
    else if (this.startCap !== null) sides.addCap(segment, START, this.startCap);
    sides.addBody(segment);
    this.last = segment;
  }
}
