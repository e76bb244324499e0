/** The shape of a stroke's ends. */
export type LineCap = 'butt' | 'round' | 'square';
/** The shape of a stroke's corners. */
export type LineJoin = 'miter' | 'round' | 'bevel';

export const NO_DASH: readonly number[] = [];

/** Everything that decides a stroke's shape, in local units. */
export class Pen {
  width = 1;
  miterLimit = 10;
  cap: LineCap = 'butt';
  join: LineJoin = 'miter';
  /** An even number of lengths with a sum above 0, or `NO_DASH`. Never changed in place. */
  dash = NO_DASH;
  dashOffset = 0;

  copy(from: Pen): void {
    this.width = from.width;
    this.miterLimit = from.miterLimit;
    this.cap = from.cap;
    this.join = from.join;
    this.dash = from.dash;
    this.dashOffset = from.dashOffset;
  }

  equals(other: Pen): boolean {
    return (
      this.width === other.width &&
      this.miterLimit === other.miterLimit &&
      this.cap === other.cap &&
      this.join === other.join &&
      this.dashOffset === other.dashOffset &&
      isSameDash(this.dash, other.dash)
    );
  }

  /** How far the stroke can be from its path. */
  reach(): number {
    return (this.width / 2) * this.reachInRadii();
  }

  /** The same, in halves of its width. */
  reachInRadii(): number {
    return Math.max(this.join === 'miter' ? this.miterLimit : 1, Math.SQRT2);
  }
}

export function isSameDash(a: ArrayLike<number>, b: readonly number[]): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
