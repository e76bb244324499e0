// How much of a pixel an ellipse covers, or its outline, by the formula in docs/backends.md.
import { insideEdge } from './coverage.js';

/** Keeps the very centre from having no direction. */
const LEAST_OFFSET = 1e-3;

/** An ellipse about the origin. */
export class Ellipse {
  private radiusU = 0.5;
  private radiusV = 0.5;
  /** Half the width of the outline, or 0. */
  private margin = 0.5;
  private cos = 0.5;
  private sin = 0.5;

  set(halfWidth: number, halfHeight: number, ring: number, cos: number, sin: number): void {
    this.margin = ring / 2;
    this.radiusU = halfWidth - this.margin;
    this.radiusV = halfHeight - this.margin;
    this.cos = cos;
    this.sin = sin;
  }

  /** For the pixel at (u, v) along the ellipse's own axes. */
  readonly coverage = (u: number, v: number): number => {
    const { radiusU: a, radiusV: b, margin, cos, sin } = this;
    const scaledU = (Math.abs(u) > LEAST_OFFSET ? u : LEAST_OFFSET) / a;
    const scaledV = (Math.abs(v) > LEAST_OFFSET ? v : LEAST_OFFSET) / b;
    const away = Math.sqrt(scaledU * scaledU + scaledV * scaledV);
    const normalU = (b * scaledU) / away;
    const normalV = (a * scaledV) / away;
    const speed = Math.sqrt(normalU * normalU + normalV * normalV);
    const depth = ((1 - away) * a * b) / speed;
    const reach = margin + 1;
    if (depth < -reach) return 0;

    const curvature = (a * b) / (speed * speed * speed);
    const skew = (normalU * normalV * (a * a - b * b)) / (a * b * a * b);
    const aside = Math.min(depth, reach) * skew;
    const inset = depth - (curvature * aside * aside) / 2;
    if (inset > reach) return margin > 0 ? 0 : 1;

    const normalX = Math.abs(normalU * cos - normalV * sin) / speed;
    const normalY = Math.abs(normalU * sin + normalV * cos) / speed;
    const minor = Math.min(normalX, normalY);
    const major = Math.max(normalX, normalY);
    const radius = 1 / curvature;
    const outer = insideEdge(inset + margin - 1 / (24 * (radius + margin)), minor, major);
    if (margin === 0) return outer;
    return outer - insideEdge(inset - margin - 1 / (24 * (radius - margin)), minor, major);
  };
}
