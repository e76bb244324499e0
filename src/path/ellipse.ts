// Finds a whole ellipse or circle again in a path's commands, whichever call made it.
import type { LocalBox } from '../geometry/box.js';
import {
  ARC,
  ARC_END,
  ARC_HALF_SWEEP,
  CURVE_SIZE,
  HALF_QUARTER,
  type PathData,
} from './path-data.js';

/** Its points may be this far from their places, as a share of its size. */
const SLACK = 1e-7;
/** A move and four quarters. */
export const ELLIPSE_VERBS = 5;

export class EllipseReader {
  /** Set by `read`: how far the points are from their places, in all. */
  stray = 0;

  /**
   * Reads the move at `verb` and the four commands after it. If they are an ellipse, `out` becomes a
   * circle under a matrix, with a negative height if it runs anticlockwise.
   */
  read(path: PathData, verb: number, coord: number, out: LocalBox): boolean {
    const { verbs, coords } = path;
    for (let i = 1; i < ELLIPSE_VERBS; i++) if (verbs[verb + i] !== ARC) return false;
    const firstArc = coord + 2;
    const opposite = firstArc + CURVE_SIZE + ARC_END;
    const centerX = (coords[coord] + coords[opposite]) / 2;
    const centerY = (coords[coord + 1] + coords[opposite + 1]) / 2;
    const { matrix } = out;
    matrix.a = coords[coord] - centerX;
    matrix.b = coords[coord + 1] - centerY;
    matrix.c = coords[firstArc + ARC_END] - centerX;
    matrix.d = coords[firstArc + ARC_END + 1] - centerY;
    matrix.e = centerX;
    matrix.f = centerY;
    if (!this.followsQuarters(coords, firstArc, out)) return false;

    const turn = matrix.a * matrix.d < matrix.b * matrix.c ? -1 : 1;
    matrix.c *= turn;
    matrix.d *= turn;
    if (matrix.isSimilarity()) {
      // Upright, which is the cheaper box, wherever the circle starts.
      matrix.a = matrix.d = Math.sqrt(matrix.a * matrix.a + matrix.b * matrix.b);
      matrix.b = matrix.c = 0;
    }
    matrix.e -= matrix.a + turn * matrix.c;
    matrix.f -= matrix.b + turn * matrix.d;
    out.x = out.y = 0;
    out.width = 2;
    out.height = 2 * turn;
    out.radius = 1;
    return true;
  }

  /** Whether the four arcs from `firstArc` on are the unit circle's quarters under the matrix. */
  private followsQuarters(coords: Float64Array, firstArc: number, { matrix }: LocalBox): boolean {
    const { a, b, c, d, e, f } = matrix;
    // From the centre to where the current quarter starts, and to where it ends.
    let startX = a;
    let startY = b;
    let endX = c;
    let endY = d;
    let stray = 0;
    for (let at = firstArc; at < firstArc + 4 * CURVE_SIZE; at += CURVE_SIZE) {
      if (Math.abs(coords[at + ARC_HALF_SWEEP] - HALF_QUARTER) > SLACK) return false;
      stray += Math.abs(e + startX + endX - coords[at]);
      stray += Math.abs(f + startY + endY - coords[at + 1]);
      stray += Math.abs(e + endX - coords[at + ARC_END]);
      stray += Math.abs(f + endY - coords[at + ARC_END + 1]);
      const nextX = -startX;
      const nextY = -startY;
      startX = endX;
      startY = endY;
      endX = nextX;
      endY = nextY;
    }
    this.stray = stray;
    const size = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d);
    return stray <= SLACK * size && a * d !== b * c;
  }
}
