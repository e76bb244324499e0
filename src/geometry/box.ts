import { Matrix } from './matrix.js';
import { Rect } from './rect.js';

/**
 * A rectangle with equal round corners, as it was given, and the transform that it was given under.
 */
export class LocalBox {
  x = 0;
  y = 0;
  /** Negative sizes mirror it. */
  width = 0;
  height = 0;
  /** At most half the shorter side. */
  radius = 0;
  readonly matrix = new Matrix();

  isCircle(): boolean {
    const diameter = 2 * this.radius;
    return diameter > 0 && Math.abs(this.width) === diameter && Math.abs(this.height) === diameter;
  }

  copy(from: LocalBox): void {
    this.x = from.x;
    this.y = from.y;
    this.width = from.width;
    this.height = from.height;
    this.radius = from.radius;
    this.matrix.copy(from.matrix);
  }
}

/** Past this many pixels, a 32-bit float no longer places an edge well. */
export const FLOAT_SAFE_PIXELS = 16384;

/** An edge this close to the pixel grid is on it: the difference is far below one level of 255. */
const GRID_SLACK = 1e-4;
/** An ellipse that leans less, in radians, only has rounding errors to thank for it. */
const LEAST_LEAN = 1e-9;

/** A box in device pixels, which a shader can cover without tessellation. */
export class DeviceBox {
  isUpright = true;
  /** An upright box is exactly this. */
  readonly bounds = new Rect();
  // These six are set for a turned box or an ellipse only.
  centerX = 0;
  centerY = 0;
  cos = 1;
  sin = 0;
  halfWidth = 0;
  halfHeight = 0;
  radius = 0;
  /** Above 0, only a band this wide inside the outline is covered. */
  ringWidth = 0;
  /** It is the ellipse within its sides, and `radius` is that of its tightest bend. */
  isEllipse = false;

  /** Becomes `box` under `matrix`. Returns false if that is no box, or too large for a shader. */
  place(box: LocalBox, matrix: Matrix): boolean {
    const { a, b, c, d, e, f } = matrix;
    const { x, y, width, height, radius } = box;
    const { bounds } = this;
    const skew = Math.abs(b) + Math.abs(c);
    const straight = Math.abs(a) + Math.abs(d);
    this.ringWidth = 0;
    this.radius = 0;
    this.isEllipse = false;
    if (radius > 0) {
      if (!matrix.isSimilarity()) return false;
      this.radius = radius * Math.sqrt(a * a + b * b);
      if (!(this.radius < FLOAT_SAFE_PIXELS / 4)) return false;
    }
    this.isUpright = skew <= 1e-14 * straight || straight <= 1e-14 * skew;
    if (this.isUpright) {
      const x0 = a * x + c * y + e;
      const x1 = x0 + a * width + c * height;
      const y0 = b * x + d * y + f;
      const y1 = y0 + b * width + d * height;
      bounds.minX = x0 < x1 ? x0 : x1;
      bounds.maxX = x0 < x1 ? x1 : x0;
      bounds.minY = y0 < y1 ? y0 : y1;
      bounds.maxY = y0 < y1 ? y1 : y0;
      return true;
    }
    if (!matrix.keepsRightAngles()) return false;
    const scaleX = Math.sqrt(a * a + b * b);
    this.cos = a / scaleX;
    this.sin = b / scaleX;
    this.centerX = a * (x + width / 2) + c * (y + height / 2) + e;
    this.centerY = b * (x + width / 2) + d * (y + height / 2) + f;
    this.halfWidth = (Math.abs(width) * scaleX) / 2;
    this.halfHeight = (Math.abs(height) * Math.sqrt(c * c + d * d)) / 2;
    return this.measureTurned();
  }

  /** As `place`, for a circle under a matrix that may stretch or skew it. */
  placeEllipse({ x, y, width, height, radius }: LocalBox, matrix: Matrix): boolean {
    const { a, b, c, d, e, f } = matrix;
    const major = radius * matrix.maxScale();
    const minor = (radius * radius * Math.abs(a * d - b * c)) / major;
    // Its axes are the eigenvectors of the matrix times its own transpose.
    const widerBy = a * a + c * c - b * b - d * d;
    const lean = 2 * (a * b + c * d);
    this.isEllipse = true;
    this.isUpright = Math.abs(lean) <= LEAST_LEAN * Math.abs(widerBy);
    this.ringWidth = 0;
    this.radius = (minor * minor) / major;
    this.centerX = a * (x + width / 2) + c * (y + height / 2) + e;
    this.centerY = b * (x + width / 2) + d * (y + height / 2) + f;
    const angle = this.isUpright ? 0 : Math.atan2(lean, widerBy) / 2;
    const isTall = this.isUpright && widerBy < 0;
    this.cos = Math.cos(angle);
    this.sin = Math.sin(angle);
    this.halfWidth = isTall ? minor : major;
    this.halfHeight = isTall ? major : minor;
    return minor > 0 && this.measureTurned();
  }

  /**
   * Becomes the stroke of the box, `ringWidth` wide. Returns false if that is too large for a
   * shader.
   */
  widenToRing(): boolean {
    const margin = this.ringWidth / 2;
    if (this.radius > 0) this.radius += margin;
    if (!(Math.max(this.radius, this.ringWidth) < FLOAT_SAFE_PIXELS / 4)) return false;
    if (this.isUpright) {
      this.bounds.inflate(margin);
      return true;
    }
    this.halfWidth += margin;
    this.halfHeight += margin;
    return this.measureTurned();
  }

  private measureTurned(): boolean {
    const { bounds } = this;
    const reachX = Math.abs(this.cos) * this.halfWidth + Math.abs(this.sin) * this.halfHeight;
    const reachY = Math.abs(this.sin) * this.halfWidth + Math.abs(this.cos) * this.halfHeight;
    bounds.minX = this.centerX - reachX;
    bounds.maxX = this.centerX + reachX;
    bounds.minY = this.centerY - reachY;
    bounds.maxY = this.centerY + reachY;
    return reachX + reachY < FLOAT_SAFE_PIXELS;
  }

  copy(from: DeviceBox): void {
    this.isUpright = from.isUpright;
    this.bounds.copy(from.bounds);
    this.centerX = from.centerX;
    this.centerY = from.centerY;
    this.cos = from.cos;
    this.sin = from.sin;
    this.halfWidth = from.halfWidth;
    this.halfHeight = from.halfHeight;
    this.radius = from.radius;
    this.ringWidth = from.ringWidth;
    this.isEllipse = from.isEllipse;
  }

  /**
   * Pulls an upright box's far sides in to where `visible` cannot tell, and sets its centre and
   * half sizes.
   */
  centerWithin(visible: Rect): void {
    const { bounds } = this;
    const reach = this.isEllipse ? Infinity : 2 * (this.radius + this.ringWidth) + 2;
    const minX = Math.max(bounds.minX, visible.minX - reach);
    const maxX = Math.min(bounds.maxX, visible.maxX + reach);
    const minY = Math.max(bounds.minY, visible.minY - reach);
    const maxY = Math.min(bounds.maxY, visible.maxY + reach);
    this.centerX = (minX + maxX) / 2;
    this.centerY = (minY + maxY) / 2;
    this.halfWidth = (maxX - minX) / 2;
    this.halfHeight = (maxY - minY) / 2;
    this.cos = 1;
    this.sin = 0;
  }
}

/**
 * Moves the sides that rounding errors left just off the pixel grid onto it. Returns true if all
 * four are on it.
 */
export function snapToGrid(rect: Rect): boolean {
  const minX = Math.floor(rect.minX + 0.5);
  const minY = Math.floor(rect.minY + 0.5);
  const maxX = Math.floor(rect.maxX + 0.5);
  const maxY = Math.floor(rect.maxY + 0.5);
  if (Math.abs(rect.minX - minX) < GRID_SLACK) rect.minX = minX;
  if (Math.abs(rect.minY - minY) < GRID_SLACK) rect.minY = minY;
  if (Math.abs(rect.maxX - maxX) < GRID_SLACK) rect.maxX = maxX;
  if (Math.abs(rect.maxY - maxY) < GRID_SLACK) rect.maxY = maxY;
  return rect.minX === minX && rect.minY === minY && rect.maxX === maxX && rect.maxY === maxY;
}
