import { DeviceBox, LocalBox } from '../geometry/box.js';
import { Matrix } from '../geometry/matrix.js';
import { LINE } from '../path/path-data.js';
import { NO_DASH, type Pen } from '../tessellate/pen.js';
import type { Footprint } from './footprint.js';
import { Parts } from './parts.js';

/** A line shorter than this, in pixels, has no direction, and a longer one no exact place. */
const LEAST_LINE_LENGTH = 1e-6;
export const MOST_LINE_LENGTH = 1e9;
/** A move, four sides, four corners and a close. */
const MOST_BOX_VERBS = 10;

/** Finds the box in device pixels that a fill or a stroke covers, if it is one. */
export class BoxPlacer {
  /** The result, after a call that returns true. */
  readonly box = new DeviceBox();
  private readonly matrix = new Matrix();
  private readonly line = new LocalBox();
  private readonly parts = new Parts();

  /** For a path that is a lone rect, rounded rect, circle, ellipse or straight line, however made. */
  placeFootprint(footprint: Footprint): boolean {
    const { path, pen } = footprint;
    if (path.isBox) return this.placeBox(path.box, footprint);
    const isLine = path.verbCount === 2 && path.verbs[1] === LINE;
    if (isLine) return pen !== null && this.placeLine(footprint, pen);
    return this.placeTraced(footprint);
  }

  /** For `local` in place of the footprint's path. */
  placeBox(local: LocalBox, footprint: Footprint): boolean {
    const { pen } = footprint;
    const matrix = this.matrix.compose(local.matrix, footprint.toDevice);
    if (!this.box.place(local, matrix) && !this.placeEllipse(local)) return false;
    return pen === null || this.widen(local, footprint, pen);
  }

  private placeEllipse(local: LocalBox): boolean {
    const { matrix } = this;
    return local.isCircle() && !matrix.isSimilarity() && this.box.placeEllipse(local, matrix);
  }

  /** Makes the box that was placed its own stroke. */
  private widen(local: LocalBox, footprint: Footprint, pen: Pen): boolean {
    const { box } = this;
    const isSharp = local.radius === 0;
    const isFlat = local.width === 0 || local.height === 0;
    if (isFlat || (isSharp && bevelsRightAngles(pen)) || !hasPlainPen(footprint, pen)) return false;
    if (!box.isEllipse && !this.matrix.keepsRightAngles()) return false;
    box.ringWidth = pen.width * footprint.penToDevice.maxScale();
    if (!(box.ringWidth > 0) || !box.widenToRing()) return false;
    if (isSharp && pen.join === 'round') box.radius = box.ringWidth / 2;
    return true;
  }

  /** For a box that was made of lines and arcs. */
  private placeTraced(footprint: Footprint): boolean {
    const { parts } = this;
    if (footprint.path.verbCount > MOST_BOX_VERBS || !parts.read(footprint)) return false;
    return parts.count === 1 && this.placeBox(parts.boxOf(0), footprint);
  }

  private placeLine(footprint: Footprint, pen: Pen): boolean {
    const { line, matrix } = this;
    const { coords } = footprint.path;
    const { a, b, c, d, e, f } = footprint.toDevice;
    const width = pen.width * footprint.penToDevice.maxScale();
    const dx = a * (coords[2] - coords[0]) + c * (coords[3] - coords[1]);
    const dy = b * (coords[2] - coords[0]) + d * (coords[3] - coords[1]);
    const length = Math.sqrt(dx * dx + dy * dy);
    const isPlain = width > 0 && length > LEAST_LINE_LENGTH && length < MOST_LINE_LENGTH;
    if (!isPlain || !hasPlainPen(footprint, pen)) return false;

    matrix.a = matrix.d = dx / length;
    matrix.b = dy / length;
    matrix.c = -matrix.b;
    matrix.e = a * coords[0] + c * coords[1] + e;
    matrix.f = b * coords[0] + d * coords[1] + f;
    const overhang = pen.cap === 'butt' ? 0 : width / 2;
    line.x = -overhang;
    line.y = -width / 2;
    line.width = length + 2 * overhang;
    line.height = width;
    line.radius = pen.cap === 'round' ? width / 2 : 0;
    return this.box.place(line, matrix);
  }
}

/** Solid, and round on screen. */
function hasPlainPen({ penToDevice }: Footprint, pen: Pen): boolean {
  return pen.dash === NO_DASH && penToDevice.isSimilarity();
}

function bevelsRightAngles({ join, miterLimit }: Pen): boolean {
  return join === 'bevel' || (join === 'miter' && miterLimit < Math.SQRT2);
}
