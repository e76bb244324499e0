// How much of a pixel a box or a mask covers, by the formulas in docs/backends.md.
import type { Bitmap } from './texture.js';

export function clamp01(value: number): number {
  return value > 0 ? (value < 1 ? value : 1) : 0;
}

/** The share of the pixel centred on `at` that lies between `from` and `to`. */
export function overlap(at: number, from: number, to: number): number {
  return clamp01((at + 0.5 < to ? at + 0.5 : to) - (at - 0.5 > from ? at - 0.5 : from));
}

/** A bitmap's alpha at (u, v), from 0 to 1, mixed from the four nearest pixels. */
export function alphaBetweenPixels(bitmap: Bitmap, u: number, v: number): number {
  const { bytes, width, height, channels } = bitmap;
  const x = Math.max(0, Math.min(u - 0.5, width - 1));
  const y = Math.max(0, Math.min(v - 0.5, height - 1));
  const across = x - (x | 0);
  const down = y - (y | 0);
  const at = ((y | 0) * width + (x | 0) + 1) * channels - 1;
  const toRight = across > 0 ? channels : 0;
  const below = down > 0 ? at + width * channels : at;
  const upper = bytes[at] + across * (bytes[at + toRight] - bytes[at]);
  const lower = bytes[below] + across * (bytes[below + toRight] - bytes[below]);
  return (upper + down * (lower - upper)) / 255;
}

/**
 * The area of a pixel whose centre is `distance` inside a straight edge. The normal's components
 * are `minor` ≤ `major`.
 */
export function insideEdge(distance: number, minor: number, major: number): number {
  const depth = Math.abs(distance);
  const toCorner = (major + minor) / 2 - depth;
  let area = 1;
  if (toCorner >= minor) area = 0.5 + depth / major;
  else if (toCorner > 0) area = 1 - (toCorner * toCorner) / (2 * major * minor);
  return distance >= 0 ? area : 1 - area;
}

/** No part of a pixel is further than this from its centre. */
const REACH = 0.71;

/** A rounded box about the origin. */
export class Box {
  halfWidth = 0.5;
  halfHeight = 0.5;
  radius = 0.5;
  private cos = 0.5;
  private sin = 0.5;
  private minor = 0.5;
  private major = 0.5;
  /** The radius, less what an arc loses against its tangent across one pixel. */
  private arcRadius = 0.5;

  /** Corners count as square up to this radius. */
  constructor(private readonly squareRadius = 0.5) {}

  set(halfWidth: number, halfHeight: number, radius: number, cos: number, sin: number): void {
    this.halfWidth = halfWidth;
    this.halfHeight = halfHeight;
    this.radius = radius > this.squareRadius ? radius : 0;
    this.cos = cos;
    this.sin = sin;
    this.minor = Math.min(Math.abs(cos), Math.abs(sin));
    this.major = Math.sqrt(1 - this.minor * this.minor);
    this.arcRadius = radius - 1 / (24 * Math.max(radius, 1));
  }

  /** For the pixel at (u, v) along the box's own axes. */
  coverage(u: number, v: number): number {
    const x = Math.abs(u);
    const y = Math.abs(v);
    const sides = this.slab(x, this.halfWidth) * this.slab(y, this.halfHeight);
    const { radius } = this;
    const qx = x - this.halfWidth + radius;
    const qy = y - this.halfHeight + radius;
    if (qx < 0 || qy < 0 || radius <= 0) return sides;
    const length = Math.sqrt(qx * qx + qy * qy);
    const distance = this.arcRadius - length;
    if (distance >= REACH || length === 0) return sides;
    if (distance <= -REACH) return 0;
    const outX = u < 0 ? -qx : qx;
    const outY = v < 0 ? -qy : qy;
    const normalX = Math.abs(outX * this.cos - outY * this.sin) / length;
    const normalY = Math.abs(outX * this.sin + outY * this.cos) / length;
    const arc =
      normalX < normalY
        ? insideEdge(distance, normalX, normalY)
        : insideEdge(distance, normalY, normalX);
    return arc < sides ? arc : sides;
  }

  /**
   * In an upright box, how far from the centre the row at `v` keeps the coverage that it has there.
   * Infinite if the row misses the box; may be negative.
   */
  evenReach(v: number): number {
    const y = Math.abs(v);
    if (y >= this.halfHeight + 0.5) return Infinity;
    const qy = y - this.halfHeight + this.radius;
    const solid = this.arcRadius - REACH;
    const intoCorner =
      qy < 0 ? this.radius : qy < solid ? Math.sqrt(solid * solid - qy * qy) : -1e-6;
    return Math.min(this.halfWidth - 0.5, this.halfWidth - this.radius + intoCorner);
  }

  private slab(offset: number, half: number): number {
    if (half - offset >= REACH) return 1;
    const { minor, major } = this;
    if (minor === 0) return overlap(offset, -half, half);
    return insideEdge(half - offset, minor, major) - insideEdge(-half - offset, minor, major);
  }
}
