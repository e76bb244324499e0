import { type Quads, SOLID_BLOCK } from '../batch/quads.js';
import { type DeviceBox, snapToGrid } from '../geometry/box.js';
import { PIXEL_REACH, snapToSubpixel } from '../geometry/pixels.js';
import { Rect } from '../geometry/rect.js';
import {
  BOX,
  ELLIPSE_RADIUS,
  TURNED_BOX,
  USES_BOX,
  USES_ELLIPSE,
  USES_RADIUS,
  USES_RING,
  USES_TURN,
  VERTEX_WORDS,
} from '../params.js';
import {
  BOX_HALF_HEIGHT,
  BOX_HALF_WIDTH,
  BOX_RADIUS,
  BOX_RING_WIDTH,
  CORNER_0,
  CORNER_1,
  CORNER_2,
  CORNER_3,
  QUAD_SHAPE_WORDS,
  U,
  V,
  VERTEX_SHAPE_WORDS,
  X,
  Y,
} from '../params/offsets.js';

/** A ring whose hole has more pixels than this is drawn as four quads around it. */
const LEAST_HOLE_PIXELS = 400;
/** The upright square within a round corner reaches this many radii into it. */
const CORNER_INSET = 0.3;

/** Writes a box as quads whose coverage the shader computes. */
export class BoxQuads {
  /** Set by `measure`: the pixels that the quads reach, and their `USES_…` bits. */
  readonly pixels = new Rect();
  uses = 0;

  constructor(private readonly quads: Quads) {}

  /** Returns false if the box covers nothing in `window`. An upright one is trimmed to that. */
  measure(box: DeviceBox, window: Rect): boolean {
    const { bounds, radius, ringWidth } = box;
    if (!window.overlaps(bounds)) return false;
    const rounding = box.isEllipse ? USES_ELLIPSE : USES_RADIUS;
    this.uses = USES_BOX | (radius > 0 ? rounding : 0) | (ringWidth > 0 ? USES_RING : 0);
    if (!box.isUpright) {
      this.uses |= USES_TURN;
      this.pixels
        .copy(bounds)
        .inflate(2 * PIXEL_REACH)
        .roundOut();
      return box.halfWidth * box.halfHeight !== 0;
    }
    // A rect of whole pixels needs no shader.
    if (radius === 0 && snapToGrid(bounds) && ringWidth === 0) this.uses = 0;
    this.pixels.copy(bounds).roundOut().intersect(window);
    return !bounds.isEmpty();
  }

  /** For the box that was just measured. */
  add(box: DeviceBox): void {
    if (!box.isUpright) return this.addTurned(box);
    const { pixels } = this;
    const left = pixels.minX | 0;
    const top = pixels.minY | 0;
    const right = pixels.maxX | 0;
    const bottom = pixels.maxY | 0;
    if (this.uses === 0)
      return this.quads.addBlock(left, top, right - left, bottom - top, SOLID_BLOCK, 0, 0);
    box.centerWithin(pixels);
    if (box.ringWidth > 0 && !box.isEllipse) this.addRing(box, left, top, right, bottom);
    else this.addPart(box, left, top, right, bottom);
  }

  private addRing(box: DeviceBox, left: number, top: number, right: number, bottom: number): void {
    const { bounds, radius, ringWidth } = box;
    const inset = ringWidth + CORNER_INSET * Math.max(radius - ringWidth, 0);
    const holeLeft = Math.min(right, Math.max(left, Math.ceil(bounds.minX + inset))) | 0;
    const holeTop = Math.min(bottom, Math.max(top, Math.ceil(bounds.minY + inset))) | 0;
    const holeRight = Math.max(holeLeft, Math.min(right, Math.floor(bounds.maxX - inset))) | 0;
    const holeBottom = Math.max(holeTop, Math.min(bottom, Math.floor(bounds.maxY - inset))) | 0;
    const holePixels = (holeRight - holeLeft) * (holeBottom - holeTop);
    if (holePixels < LEAST_HOLE_PIXELS) return this.addPart(box, left, top, right, bottom);
    this.addPart(box, left, top, right, holeTop);
    this.addPart(box, left, holeTop, holeLeft, holeBottom);
    this.addPart(box, holeRight, holeTop, right, holeBottom);
    this.addPart(box, left, holeBottom, right, bottom);
  }

  private addPart(box: DeviceBox, left: number, top: number, right: number, bottom: number): void {
    if (left >= right || top >= bottom) return;
    const { centerX, centerY } = box;
    const at = this.quads.add(BOX);
    const { vertices } = this.quads;
    vertices[at + CORNER_0 + X] = vertices[at + CORNER_3 + X] = left;
    vertices[at + CORNER_1 + X] = vertices[at + CORNER_2 + X] = right;
    vertices[at + CORNER_0 + Y] = vertices[at + CORNER_1 + Y] = top;
    vertices[at + CORNER_2 + Y] = vertices[at + CORNER_3 + Y] = bottom;
    vertices[at + CORNER_0 + U] = vertices[at + CORNER_3 + U] = left - centerX;
    vertices[at + CORNER_1 + U] = vertices[at + CORNER_2 + U] = right - centerX;
    vertices[at + CORNER_0 + V] = vertices[at + CORNER_1 + V] = top - centerY;
    vertices[at + CORNER_2 + V] = vertices[at + CORNER_3 + V] = bottom - centerY;
    this.addSizes(box);
  }

  private addTurned(box: DeviceBox): void {
    const { centerX, centerY, cos, sin } = box;
    let at = this.quads.add(TURNED_BOX);
    const { vertices } = this.quads;
    for (let corner = 0; corner < 4; corner++, at += VERTEX_WORDS) {
      const along = (corner === 0 || corner === 3 ? -1 : 1) * (box.halfWidth + PIXEL_REACH);
      const across = (corner < 2 ? -1 : 1) * (box.halfHeight + PIXEL_REACH);
      const x = snapToSubpixel(centerX + cos * along - sin * across);
      const y = snapToSubpixel(centerY + sin * along + cos * across);
      vertices[at + X] = x;
      vertices[at + Y] = y;
      vertices[at + U] = cos * (x - centerX) + sin * (y - centerY);
      vertices[at + V] = cos * (y - centerY) - sin * (x - centerX);
    }
    this.addSizes(box);
  }

  private addSizes({ halfWidth, halfHeight, radius, ringWidth, isEllipse }: DeviceBox): void {
    const first = this.quads.shapeOfLatest();
    const { shapes } = this.quads;
    for (let at = first; at < first + QUAD_SHAPE_WORDS; at += VERTEX_SHAPE_WORDS) {
      shapes[at + BOX_HALF_WIDTH] = halfWidth;
      shapes[at + BOX_HALF_HEIGHT] = halfHeight;
      // As one expression, V8 would allocate the radius.
      if (isEllipse) shapes[at + BOX_RADIUS] = ELLIPSE_RADIUS;
      else shapes[at + BOX_RADIUS] = radius;
      shapes[at + BOX_RING_WIDTH] = ringWidth;
    }
  }
}
