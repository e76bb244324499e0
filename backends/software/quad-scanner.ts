import {
  ALIASED,
  BLURRED_BOX,
  BOX,
  ELLIPSE_RADIUS,
  type FrameData,
  IMAGE_MASK,
  KIND_BITS,
  MASK,
  PAINT_SHIFT,
  RAMP,
  SCALED_MASK,
} from '../../src/params.js';
import * as offsets from '../../src/params/offsets.js';
import { BlurredBox } from './blurred-box.js';
import { alphaBetweenPixels, Box, clamp01 } from './coverage.js';
import { Ellipse } from './ellipse.js';
import { firstPixel, type PixelBounds, Quad } from './quad.js';
import { type Bitmap, NO_PIXELS } from './texture.js';

type CoverageAt = (u: number, v: number) => number;

/** What takes the coverage of quads, a row at a time. */
export interface RowSink {
  /** Indexed by x. Fill it, then call `paintRun`. */
  readonly coverage: Float32Array;
  /** Takes a quad's paint record and vertex colour. Returns the pixels that it may change. */
  selectPaint(cell: number, color: number): PixelBounds;
  /** Says which of those come next. */
  beginArea(area: PixelBounds): void;
  /** Paints pixels that all have the same coverage. */
  paintSpan(y: number, left: number, right: number, coverage: number): void;
  paintRun(y: number, left: number, right: number): void;
  /** A short cut that may decline. The target's (0, 0) is at `origin` in the mask's bytes. */
  paintMask(mask: Bitmap, origin: number, area: PixelBounds): boolean;
}

/** Finds the coverage of quads, and hands it to a sink. */
export class QuadScanner {
  /** What `MASK` and `SCALED_MASK` quads read. */
  atlas = NO_PIXELS;
  /** What `IMAGE_MASK` quads read. */
  image = NO_PIXELS;
  readonly quad = new Quad();
  private readonly outer = new Box();
  private readonly inner = new Box(0.001);
  private readonly blurredBox = new BlurredBox();
  private readonly ellipse = new Ellipse();
  private isRing = false;
  /** How far apart a box is repeated, or 0. */
  private period = 0;
  private isAliased = false;

  constructor(private readonly sink: RowSink) {}

  /** Draws the quads from `first` up to `end`. */
  draw(data: FrameData, first: number, end: number): void {
    for (let index = first; index < end; index++) {
      if (!this.select(data, index)) continue;
      const at = offsets.QUAD_WORDS * index;
      const shapeAt = offsets.QUAD_SHAPE_WORDS * index;
      const kind = data.vertexWords[at + offsets.TAG] & KIND_BITS;
      if (kind === RAMP) this.drawRamp(data.vertices[at + offsets.U]);
      else if (kind === MASK) this.drawMask();
      else if (kind === SCALED_MASK) this.drawScaledMask(this.atlas);
      else if (kind === IMAGE_MASK) this.drawScaledMask(this.image);
      else if (kind === BLURRED_BOX) this.drawBlurredBox(data, shapeAt);
      else this.drawBox(data.shapes, shapeAt, kind === BOX);
    }
  }

  /** Draws one quad, whatever its kind, with the coverage that a function gives at (u, v). */
  drawThrough(data: FrameData, index: number, coverageAt: CoverageAt): void {
    if (this.select(data, index)) this.drawEachPixel(coverageAt);
  }

  /** Returns false if the quad has no pixel to paint. */
  private select({ vertices, vertexWords }: FrameData, index: number): boolean {
    const { sink, quad } = this;
    const at = offsets.QUAD_WORDS * index;
    const tag = vertexWords[at + offsets.TAG];
    const within = sink.selectPaint(tag >> PAINT_SHIFT, vertexWords[at + offsets.COLOR]);
    if (!quad.select(vertices, at, within)) return false;
    sink.beginArea(quad);
    this.isAliased = (tag & ALIASED) !== 0;
    return true;
  }

  private drawRamp(firstU: number): void {
    const { sink, quad } = this;
    if (!quad.hasEvenU) return this.drawEachPixel((u) => u);
    for (let y = quad.top; y < quad.bottom; y++) {
      quad.findRow(y);
      sink.paintSpan(y, quad.rowLeft, quad.rowRight, this.settle(firstU));
    }
  }

  private drawMask(): void {
    const { sink, quad, atlas } = this;
    const { left, top, right, bottom } = quad;
    const origin = quad.originIn(atlas.width);
    if (!this.isAliased && sink.paintMask(atlas, origin, quad)) return;
    for (let y = top; y < bottom; y++) {
      const row = origin + y * atlas.width;
      for (let x = left; x < right; x++) sink.coverage[x] = this.settle(atlas.bytes[row + x] / 255);
      sink.paintRun(y, left, right);
    }
  }

  private drawScaledMask(mask: Bitmap): void {
    this.drawEachPixel((u, v) => alphaBetweenPixels(mask, u, v));
  }

  private drawBlurredBox({ shapes, styles }: FrameData, at: number): void {
    this.blurredBox.select(shapes, at, styles);
    this.drawEachPixel(this.blurredBox.coverage);
  }

  private drawEachPixel(coverageAt: CoverageAt): void {
    const { sink, quad } = this;
    quad.findSlopes();
    for (let y = quad.top; y < quad.bottom; y++) {
      const u = quad.u + y * quad.uPerY;
      const v = quad.v + y * quad.vPerY;
      quad.findRow(y);
      for (let x = quad.rowLeft; x < quad.rowRight; x++) {
        sink.coverage[x] = this.settle(coverageAt(u + x * quad.uPerX, v + x * quad.vPerX));
      }
      sink.paintRun(y, quad.rowLeft, quad.rowRight);
    }
  }

  private drawBox(shapes: Float32Array, at: number, isUpright: boolean): void {
    const { quad } = this;
    quad.findSlopes();
    this.selectBox(shapes, at, isUpright);
    if (shapes[at + offsets.BOX_RADIUS] === ELLIPSE_RADIUS)
      return this.drawEachPixel(this.ellipse.coverage);
    const hasEvenMiddle = isUpright && this.period === 0 && quad.uPerX !== 0 && quad.vPerX === 0;
    for (let y = quad.top; y < quad.bottom; y++) {
      quad.findRow(y);
      if (hasEvenMiddle) this.drawUprightBoxRow(y);
      else this.drawBoxPixels(y, quad.rowLeft, quad.rowRight);
    }
  }

  private selectBox(shapes: Float32Array, at: number, isUpright: boolean): void {
    const { quad } = this;
    const halfWidth = shapes[at + offsets.BOX_HALF_WIDTH];
    const halfHeight = shapes[at + offsets.BOX_HALF_HEIGHT];
    const radius = shapes[at + offsets.BOX_RADIUS];
    const ring = shapes[at + offsets.BOX_RING_WIDTH];
    // In a mirrored box, v runs the other way round from u.
    const isMirrored = quad.uPerX * quad.vPerY < quad.uPerY * quad.vPerX;
    const cos = isUpright ? 1 : quad.uPerX;
    const sin = isUpright ? 0 : isMirrored ? -quad.uPerY : quad.uPerY;
    if (radius === ELLIPSE_RADIUS) return this.ellipse.set(halfWidth, halfHeight, ring, cos, sin);
    this.outer.set(halfWidth, halfHeight, radius, cos, sin);
    this.period = Math.max(-ring, 0);
    this.isRing = ring > 0 && ring < halfWidth && ring < halfHeight;
    if (!this.isRing) return;
    const innerRadius = Math.max(this.outer.radius - ring, 0);
    this.inner.set(halfWidth - ring, halfHeight - ring, innerRadius, cos, sin);
  }

  /** The middle of such a row has one coverage, so only its ends are worked out pixel by pixel. */
  private drawUprightBoxRow(y: number): void {
    const { quad, outer, inner } = this;
    const { rowLeft, rowRight } = quad;
    const v = quad.v + y * quad.vPerY;
    const centre = 0.5 - (quad.u + y * quad.uPerY) / quad.uPerX;
    const evenReach = Math.min(outer.evenReach(v), this.isRing ? inner.evenReach(v) : Infinity);
    const reach = evenReach / Math.abs(quad.uPerX);
    const from = firstPixel(centre - reach, rowLeft, rowRight);
    const to = firstPixel(centre + reach, rowLeft, rowRight);
    if (from >= to) return this.drawBoxPixels(y, rowLeft, rowRight);
    this.drawBoxPixels(y, rowLeft, from);
    this.sink.paintSpan(y, from, to, this.boxCoverage(0, v));
    this.drawBoxPixels(y, to, rowRight);
  }

  private drawBoxPixels(y: number, left: number, right: number): void {
    const { quad, sink } = this;
    const u = quad.u + y * quad.uPerY;
    const v = quad.v + y * quad.vPerY;
    for (let x = left; x < right; x++) {
      sink.coverage[x] = this.boxCoverage(u + x * quad.uPerX, v + x * quad.vPerX);
    }
    sink.paintRun(y, left, right);
  }

  private boxCoverage(u: number, v: number): number {
    const { period } = this;
    const nearest = period > 0 ? period * Math.floor(u / period + 0.5) : 0;
    const outside = this.outer.coverage(u - nearest, v);
    return this.settle(this.isRing && outside > 0 ? outside - this.inner.coverage(u, v) : outside);
  }

  private settle(coverage: number): number {
    if (this.isAliased) return coverage >= 0.5 ? 1 : 0;
    return clamp01(coverage);
  }
}
