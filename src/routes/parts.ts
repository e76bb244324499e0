// Canvas users batch by putting many dots or bars in one path. This finds the boxes again in the
// path's commands, however they were made: by `rect` and `circle`, by `arc`, by lines or from SVG.
import { LocalBox } from '../geometry/box.js';
import { withRoom } from '../geometry/grow.js';
import { least } from '../geometry/numbers.js';
import { ELLIPSE_VERBS, EllipseReader } from '../path/ellipse.js';
import {
  ARC,
  ARC_END,
  ARC_HALF_SWEEP,
  CLOSE,
  CURVE_SIZE,
  HALF_QUARTER,
  LINE,
  MOVE_HOLE,
  MOVE_MIRRORED,
  MOVE_SOLID,
  type PathData,
  VERB_SIZES,
} from '../path/path-data.js';
import type { Footprint } from './footprint.js';
import { copySubpath } from './islands.js';

// A part's numbers: a corner, and from there a step along one side and a step across it,
const X = 0;
const Y = 1;
const ALONG_X = 2;
const ALONG_Y = 3;
const ACROSS_X = 4;
const ACROSS_Y = 5;
/** its sizes in such steps, where a negative height means that it runs anticlockwise, */
const WIDTH = 6;
const HEIGHT = 7;
const RADIUS = 8;
/** and where its commands start. */
const VERB = 9;
const COORD = 10;
const PART = 11;

/** A box's points may be this far from their places, as a share of its size, */
const SLACK = 1e-7;
/** and in pixels, since a box may be huge, or stretched far more one way than the other. */
const SLACK_PIXELS = 1e-3;

/** The subpaths of a path in which every one is a rect, a rounded rect or an ellipse. */
export class Parts {
  count = 0;
  private numbers = new Float64Array(16 * PART);
  private path!: PathData;
  /** In the path's units. */
  private mostStray = 0;
  /** A stroker takes a shorter side for none, and so draws other joins. */
  private leastSide = 0;
  private readonly box = new LocalBox();
  private readonly ellipse = new EllipseReader();
  /** x and y of the four corners of the subpath being read. */
  private readonly corners = new Float64Array(8);

  /** Returns false at the first subpath that is no box. To be stroked, each has to be closed. */
  read({ path, pen, toDevice }: Footprint): boolean {
    const { verbs, verbCount } = path;
    this.path = path;
    this.mostStray = SLACK_PIXELS / toDevice.maxScale();
    this.leastSide = pen === null ? 0 : this.mostStray;
    this.count = 0;
    for (let verb = 0, coord = 0; verb < verbCount;) {
      let end = verb + 1;
      let size = 2;
      let arcCount = 0;
      for (; end < verbCount && verbs[end] >= LINE && verbs[end] < CLOSE; end++) {
        size += VERB_SIZES[verbs[end]];
        if (verbs[end] === ARC) arcCount++;
        else if (verbs[end] !== LINE) return false;
      }
      const isClosed = end < verbCount && verbs[end] === CLOSE;
      // A move alone draws nothing.
      if (end > verb + 1 || isClosed) {
        const at = this.addPart(verb, coord);
        const isBox =
          arcCount === 0
            ? this.readRect(at, end - verb - 1)
            : arcCount === 4 && (this.readEllipse(at, end) || this.readRounded(at, end));
        // A whole circle from `arc` is not closed, but only a square cap would show that.
        const showsEnds = pen !== null && !isClosed && (arcCount === 0 || pen.cap === 'square');
        if (!isBox || showsEnds) return false;
      }
      verb = isClosed ? end + 1 : end;
      coord += size;
    }
    return true;
  }

  /** The result is reused. */
  boxOf(part: number): LocalBox {
    const { numbers, box } = this;
    const { matrix } = box;
    const at = PART * part;
    matrix.a = numbers[at + ALONG_X];
    matrix.b = numbers[at + ALONG_Y];
    matrix.c = numbers[at + ACROSS_X];
    matrix.d = numbers[at + ACROSS_Y];
    matrix.e = numbers[at + X];
    matrix.f = numbers[at + Y];
    box.width = numbers[at + WIDTH];
    box.height = numbers[at + HEIGHT];
    box.radius = numbers[at + RADIUS];
    return box;
  }

  /** Whether the part adds to the winding number, under a fill rule or else by `pathWinding`. */
  windsForwards(part: number, hasRule: boolean): boolean {
    const move = this.path.verbs[this.numbers[PART * part + VERB]];
    const isClockwise = this.numbers[PART * part + HEIGHT] > 0;
    if (hasRule) return isClockwise;
    if (move === MOVE_SOLID || move === MOVE_HOLE) return move === MOVE_SOLID;
    return isClockwise !== (move === MOVE_MIRRORED);
  }

  /** Appends the part's commands to `out`. */
  copyTo(part: number, out: PathData): void {
    const at = PART * part;
    copySubpath(this.path, this.numbers[at + VERB] | 0, this.numbers[at + COORD] | 0, out);
  }

  private addPart(verb: number, coord: number): number {
    const at = PART * this.count++;
    this.numbers = withRoom(this.numbers, at + PART);
    this.numbers[at + VERB] = verb;
    this.numbers[at + COORD] = coord;
    return at;
  }

  /** Three lines, or four of which the last leads back. */
  private readRect(at: number, lineCount: number): boolean {
    const { coords } = this.path;
    const first = this.numbers[at + COORD] | 0;
    if (lineCount !== 3 && lineCount !== 4) return false;
    for (let i = 0; i < 8; i++) this.corners[i] = coords[first + i];
    this.numbers[at + RADIUS] = 0;
    const leadsBack =
      lineCount === 3 ||
      (coords[first + 8] === coords[first] && coords[first + 9] === coords[first + 1]);
    return leadsBack && this.readCorners(at);
  }

  private readEllipse(at: number, endVerb: number): boolean {
    const { numbers, box, ellipse } = this;
    const verb = numbers[at + VERB] | 0;
    if (endVerb !== verb + ELLIPSE_VERBS) return false;
    if (!ellipse.read(this.path, verb, numbers[at + COORD] | 0, box)) return false;
    if (ellipse.stray > this.mostStray || box.matrix.maxScale() <= this.leastSide) return false;
    numbers[at + ALONG_X] = box.matrix.a;
    numbers[at + ALONG_Y] = box.matrix.b;
    numbers[at + ACROSS_X] = box.matrix.c;
    numbers[at + ACROSS_Y] = box.matrix.d;
    numbers[at + X] = box.matrix.e;
    numbers[at + Y] = box.matrix.f;
    numbers[at + WIDTH] = box.width;
    numbers[at + HEIGHT] = box.height;
    numbers[at + RADIUS] = box.radius;
    return true;
  }

  /** Four quarter arcs, whose control points are the corners. A line may lead to each. */
  private readRounded(at: number, endVerb: number): boolean {
    const { numbers, corners } = this;
    const { verbs, coords } = this.path;
    const firstVerb = (numbers[at + VERB] | 0) + 1;
    const start = numbers[at + COORD] | 0;
    let coord = start + 2;
    for (let verb = firstVerb, corner = 0; verb < endVerb; verb++) {
      if (verbs[verb] === LINE) {
        if (corner === 8 || verbs[verb + 1] !== ARC) return false;
        coord += 2;
        continue;
      }
      if (Math.abs(coords[coord + ARC_HALF_SWEEP] - HALF_QUARTER) > SLACK) return false;
      corners[corner++] = coords[coord];
      corners[corner++] = coords[coord + 1];
      coord += CURVE_SIZE;
    }
    if (!this.readCorners(at)) return false;

    // Each arc has to start and end one radius from its corner, along the sides.
    const lastEnd = coord - CURVE_SIZE + ARC_END;
    const width = numbers[at + WIDTH];
    const height = Math.abs(numbers[at + HEIGHT]);
    const radius = Math.sqrt(
      (coords[lastEnd] - corners[6]) ** 2 + (coords[lastEnd + 1] - corners[7]) ** 2,
    );
    const slack = least(SLACK * (width + height), this.mostStray);
    numbers[at + RADIUS] = Math.min(radius, width / 2, height / 2);
    let stray =
      Math.abs(coords[start] - coords[lastEnd]) + Math.abs(coords[start + 1] - coords[lastEnd + 1]);
    let point = start;
    coord = start + 2;
    for (let verb = firstVerb, corner = 0; verb < endVerb; verb++) {
      if (verbs[verb] === LINE) {
        point = coord;
        coord += 2;
        continue;
      }
      const before = (corner + 6) & 7;
      const after = (corner + 2) & 7;
      const back = radius / (corner & 2 ? width : height);
      const on = radius / (corner & 2 ? height : width);
      for (let axis = 0; axis < 2; axis++) {
        const here = corners[corner + axis];
        stray += Math.abs(here + back * (corners[before + axis] - here) - coords[point + axis]);
        stray += Math.abs(
          here + on * (corners[after + axis] - here) - coords[coord + ARC_END + axis],
        );
      }
      point = coord + ARC_END;
      coord += CURVE_SIZE;
      corner += 2;
    }
    return stray <= slack && radius <= numbers[at + RADIUS] + slack;
  }

  /** Returns false unless `corners` are those of a rectangle with an area. */
  private readCorners(at: number): boolean {
    const { numbers, corners } = this;
    const alongX = corners[2] - corners[0];
    const alongY = corners[3] - corners[1];
    const acrossX = corners[6] - corners[0];
    const acrossY = corners[7] - corners[1];
    const width = Math.sqrt(alongX * alongX + alongY * alongY);
    const height = (alongX * acrossY - alongY * acrossX) / width;
    const slack = least(SLACK * (width + Math.abs(height)), this.mostStray);
    numbers[at + X] = corners[0];
    numbers[at + Y] = corners[1];
    // An upright box stays exactly so, though a cosine of a quarter turn is not exactly 0.
    const leastLean = least(SLACK * width, this.mostStray * least(1, width / Math.abs(height)));
    const cos = Math.abs(alongX) <= leastLean ? 0 : alongX / width;
    const sin = Math.abs(alongY) <= leastLean ? 0 : alongY / width;
    numbers[at + ALONG_X] = numbers[at + ACROSS_Y] = cos;
    numbers[at + ALONG_Y] = sin;
    numbers[at + ACROSS_X] = -sin;
    numbers[at + WIDTH] = width;
    numbers[at + HEIGHT] = height;
    const skew = Math.abs(alongX * acrossX + alongY * acrossY) / width;
    const gap =
      Math.abs(corners[2] + acrossX - corners[4]) + Math.abs(corners[3] + acrossY - corners[5]);
    return least(width, Math.abs(height)) > this.leastSide && skew + gap <= slack;
  }
}
