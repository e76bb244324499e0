// A straight line with a pattern of one dash and one gap is a box that the shader repeats. That is
// one quad, and one more at each end where the line cuts a dash short:
//
//      ┌────┐┌──────────────────────────────┐┌───┐
//      │ ▓▓ ││ ▓▓▓▓▓▓    ▓▓▓▓▓▓    ▓▓▓▓▓▓   ││ ▓ │
//      └────┘└──────────────────────────────┘└───┘
//
// The shader sees only the nearest dash, so no pixel may reach across a gap.
import type { Quads } from '../batch/quads.js';
import { least, most } from '../geometry/numbers.js';
import { PIXEL_REACH, snapToSubpixel } from '../geometry/pixels.js';
import { Rect } from '../geometry/rect.js';
import {
  BOX,
  TURNED_BOX,
  USES_BOX,
  USES_RADIUS,
  USES_REPEAT,
  USES_TURN,
  VERTEX_WORDS,
} from '../params.js';
import * as offsets from '../params/offsets.js';
import { dashPhase, SLACK } from '../path/dash.js';
import { MOST_LINE_LENGTH } from './box-placer.js';
import type { Footprint } from './footprint.js';

/** With a longer period or a wider pen there are few dashes, and a quad could reach too far. */
const MOST_PIXELS = 512;
/** A shorter line has too few dashes to gain, and may have no direction. */
const LEAST_LENGTH = 1;

/** All its lengths are in device pixels. */
export class DashedLine {
  /** Set by `place`: the pixels that its quads may reach. */
  readonly pixels = new Rect();

  // The pen. `phase` is how far into the pattern a line starts.
  private dash = 0;
  private period = 0;
  private phase = 0;
  private halfWidth = 0;
  /** How far a cap goes past its dash, and the gap that is left between two caps. */
  private overhang = 0;
  private gap = 0;
  private radius = 0;

  // The line: its start, unit direction and length.
  private x = 0;
  private y = 0;
  private dx = 1;
  private dy = 0;
  private length = 0;
  private isUpright = true;

  /** Returns false unless the footprint's pen is round on screen, with one dash and one gap. */
  takePen({ pen, penToDevice }: Footprint): boolean {
    if (pen === null || pen.dash.length !== 2 || !penToDevice.isSimilarity()) return false;
    const scale = penToDevice.maxScale();
    const period = pen.dash[0] + pen.dash[1];
    this.dash = pen.dash[0] * scale;
    this.period = period * scale;
    this.phase = dashPhase(pen.dashOffset, period) * scale;
    this.halfWidth = (pen.width * scale) / 2;
    this.overhang = pen.cap === 'butt' ? 0 : this.halfWidth;
    this.gap = pen.dash[1] * scale - 2 * this.overhang;
    this.radius = pen.cap === 'round' ? this.halfWidth : 0;
    const hasInk = this.halfWidth > 0 && this.dash + this.overhang > 0;
    const hasCoveredCaps = pen.cap !== 'round' || this.radius >= 1;
    return hasInk && hasCoveredCaps && most(this.period, this.halfWidth) <= MOST_PIXELS;
  }

  /** Becomes that subpath, of a path of lone lines. Returns false if a shader cannot cover it. */
  place({ path, toDevice }: Footprint, subpath: number): boolean {
    const { coords } = path;
    const { a, b, c, d, e, f } = toDevice;
    const at = 4 * subpath;
    const spanX = coords[at + 2] - coords[at];
    const spanY = coords[at + 3] - coords[at + 1];
    const across = a * spanX + c * spanY;
    const down = b * spanX + d * spanY;
    const x = (this.x = a * coords[at] + c * coords[at + 1] + e);
    const y = (this.y = b * coords[at] + d * coords[at + 1] + f);
    this.length = Math.sqrt(across * across + down * down);
    this.dx = across / this.length;
    this.dy = down / this.length;
    this.isUpright = across === 0 || down === 0;
    const { pixels } = this;
    pixels.minX = least(x, x + across);
    pixels.maxX = most(x, x + across);
    pixels.minY = least(y, y + down);
    pixels.maxY = most(y, y + down);
    pixels.inflate((this.isUpright ? 1 : Math.SQRT2) * (this.halfWidth + PIXEL_REACH)).roundOut();
    const isPlaced =
      this.length >= LEAST_LENGTH && Math.abs(x) + Math.abs(y) + this.length < MOST_LINE_LENGTH;
    return isPlaced && this.gap >= (this.isUpright ? 1 : 2 * PIXEL_REACH);
  }

  uses(): number {
    return (
      USES_BOX |
      USES_REPEAT |
      (this.radius > 0 ? USES_RADIUS : 0) |
      (this.isUpright ? 0 : USES_TURN)
    );
  }

  /** Adds the dashes that may reach into `window`. They begin and end as in path/dash.ts. */
  addQuads(quads: Quads, window: Rect): void {
    const { dash, period, phase, length, dx, dy } = this;
    const toCenterX = (window.minX + window.maxX) / 2 - this.x;
    const toCenterY = (window.minY + window.maxY) / 2 - this.y;
    const reach =
      (window.maxX - window.minX + window.maxY - window.minY) / 2 + 2 * this.halfWidth + 1;
    if (Math.abs(dx * toCenterY - dy * toCenterX) > reach) return;
    const middle = dx * toCenterX + dy * toCenterY;
    const startsOn = phase < dash - SLACK || phase <= SLACK;
    const seenFirst = Math.floor((middle - reach + phase) / period);
    const seenEnd = Math.ceil((least(middle + reach, length - SLACK) + phase) / period);
    let first = most(startsOn ? 0 : 1, seenFirst) | 0;
    let last = (seenEnd - 1) | 0;
    if (first === 0 && first <= last && phase > 0) this.addRun(quads, first++, 1);
    if (first <= last && last * period - phase + dash > length) this.addRun(quads, last--, 1);
    if (first <= last) this.addRun(quads, first, last - first + 1);
  }

  /** Adds one quad for `count` dashes, which are all like the first. */
  private addRun(quads: Quads, first: number, count: number): void {
    const { period, dx, dy, halfWidth } = this;
    const from = most(first * period - this.phase, 0);
    const to = least(first * period - this.phase + this.dash, this.length);
    const centerX = this.x + (dx * (from + to)) / 2;
    const centerY = this.y + (dy * (from + to)) / 2;
    const halfLength = (to - from) / 2 + this.overhang;
    const reach = halfLength + least(this.gap / 2, PIXEL_REACH);

    let vertex = quads.add(this.isUpright ? BOX : TURNED_BOX);
    let shape = quads.shapeOfLatest();
    const { vertices, shapes } = quads;
    for (let corner = 0; corner < 4; corner++) {
      const along = corner === 0 || corner === 3 ? -reach : reach + (count - 1) * period;
      const across = (corner < 2 ? -1 : 1) * (halfWidth + PIXEL_REACH);
      const x = snapToSubpixel(centerX + dx * along - dy * across);
      const y = snapToSubpixel(centerY + dy * along + dx * across);
      vertices[vertex + offsets.X] = x;
      vertices[vertex + offsets.Y] = y;
      vertices[vertex + offsets.U] = dx * (x - centerX) + dy * (y - centerY);
      vertices[vertex + offsets.V] = dx * (y - centerY) - dy * (x - centerX);
      shapes[shape + offsets.BOX_HALF_WIDTH] = halfLength;
      shapes[shape + offsets.BOX_HALF_HEIGHT] = halfWidth;
      shapes[shape + offsets.BOX_RADIUS] = this.radius;
      shapes[shape + offsets.BOX_RING_WIDTH] = -period;
      vertex += VERTEX_WORDS;
      shape += offsets.VERTEX_SHAPE_WORDS;
    }
  }
}
