import type { Method } from '../batch/queue.js';
import { Rect } from '../geometry/rect.js';
import { Outline } from '../path/outline.js';
import { MOST_NESTED_CONTOURS } from '../tessellate/contours.js';
import { isOneFan, turnsOneWay } from '../tessellate/fan.js';
import type { Outliner } from '../tessellate/outliner.js';
import { Patches } from '../tessellate/patches.js';
import { Polygon } from '../tessellate/polygon.js';
import { fitsStencil } from '../tessellate/winding-bound.js';

// The stencil breaks the batch for three draw calls, so it is for large fills. One fan does not.
const LEAST_STENCIL_AREA = 96 * 96;
const LEAST_FAN_AREA = 44 * 44;
const FAN_AREA_PER_POINT = 100;
// What a polygon costs, in pixels of edge that a mask covers in the same time.
/** A point's band and its share of a fan, with finding its contacts. */
const POINT_COST = 7;
/** The same where there are no contacts to find: the plan is kept, or the footprint is convex. */
const PLAIN_POINT_COST = 3;
/**
 * Asking whether one contour lies within another, for each with each. It counts double, since many
 * contours often touch, and the work is then lost.
 */
const NESTING_COST = 0.5;
/** Setting a convex one up. */
const CONVEX_COST = 80;
/** Cutting one patch out of the outline, for each point. */
const PATCH_POINT_COST = 0.3;
/** A patched polygon shares its draw calls with no other. */
const PATCHED_COST = 200;

/** A band this wide on each side holds the centre of every pixel that its edge cuts. */
const EXACT_FRINGE = 0.75;
const RAMP_FRINGE = 0.5;
/** Bounds the vertex memory of one path. */
const MOST_POINTS = 1 << 18;

const roughOuter = /* @__PURE__ */ new Outline();

/** A footprint that is to be drawn as fans and a fringe, directly or through the stencil. */
export class PolygonPlan {
  readonly polygon = new Polygon();
  readonly patches = new Patches();
  method: Method = 'plain';
  /** Around all of its bands. */
  readonly bounds = new Rect();
  /** Coverage is a plain ramp across the fringe, as at 'fast'. */
  isRough = false;
  /** False for a stroke that is all fringe. */
  hasInside = true;
  /** Multiplies the alpha. */
  fade = 1;

  /** Whether a polygon could be cheaper than a mask, at a glance. */
  static mayPay(outline: Outline, isKept: boolean): boolean {
    const area = areaOf(outline.bounds);
    const { count, contourCount } = outline;
    if (count > MOST_POINTS || contourCount > MOST_NESTED_CONTOURS) return false;
    if (turnsOneWay(outline)) return savingOf(outline, true) > CONVEX_COST;
    const nestingCost = isKept ? 0 : NESTING_COST * contourCount * (contourCount - 1);
    if (area >= LEAST_STENCIL_AREA) return savingOf(outline, isKept) > nestingCost;
    return contourCount === 1 && area >= Math.max(LEAST_FAN_AREA, FAN_AREA_PER_POINT * count);
  }

  /** Returns false if a mask would be better, or cheaper. */
  make(outline: Outline, evenOdd: boolean): boolean {
    const { polygon, patches } = this;
    this.start(false);
    if (!polygon.build(outline, evenOdd, EXACT_FRINGE, true) || polygon.bands.count === 0)
      return false;
    polygon.bands.measure(this.bounds);
    if (polygon.isConvex && polygon.brokenCount === 0) return true;

    if (areaOf(outline.bounds) < LEAST_STENCIL_AREA) {
      const mayBeFan = polygon.brokenCount === 0 && isOneFan(polygon.inner);
      return mayBeFan && patches.find(polygon, EXACT_FRINGE) && patches.count === 0;
    }
    if (!patches.find(polygon, EXACT_FRINGE)) return false;
    this.method = stencilMethod(evenOdd, patches.count > 0);
    const patchCost =
      PATCHED_COST + patches.edgeLength(polygon) + PATCH_POINT_COST * patches.count * outline.count;
    // Finding the contacts is paid for by now.
    return patches.count === 0 || savingOf(outline, true) > patchCost;
  }

  /** For 'fast'. Returns false if the stencil cannot count the outline's windings. */
  makeRough(outline: Outline, evenOdd: boolean, isOpaque: boolean): boolean {
    const { polygon } = this;
    this.start(true);
    if (outline.count > MOST_POINTS || !fitsStencil(outline)) return false;
    polygon.build(outline, evenOdd, RAMP_FRINGE, false);
    polygon.bands.measure(this.bounds);
    // Fringes may overlap. In an opaque colour they add up, which closes the cracks between them.
    if (!polygon.isConvex || polygon.brokenCount > 0)
      this.method = stencilMethod(evenOdd, !isOpaque);
    return polygon.bands.count > 0;
  }

  /**
   * For a stroke that the outliner has traced, at 'fast'. The fringe lies between two outlines of
   * it, a pixel apart. One thinner than a pixel is drawn wider and fainter.
   */
  makeRoughStroke(outliner: Outliner, safeArea: Rect, isOpaque: boolean): boolean {
    const { stroker } = outliner;
    const { radius } = stroker;
    // Of fringes that overlap, only the first would be painted, and a thin stroke is all fringe.
    if (!isOpaque && radius < 2 * RAMP_FRINGE) return false;
    stroker.radius = Math.max(radius, RAMP_FRINGE);
    stroker.growth = RAMP_FRINGE;
    const outer = outliner.widen(roughOuter);
    const fits =
      outer.count <= MOST_POINTS && safeArea.contains(outer.bounds) && fitsStencil(outer);
    if (fits) {
      stroker.growth = -RAMP_FRINGE;
      outliner.widen(this.polygon.inner);
      this.polygon.span(outer);
      this.polygon.bands.measure(this.bounds);
      this.start(true);
      this.method = stencilMethod(false, !isOpaque);
      this.fade = radius / stroker.radius;
      this.hasInside = radius > RAMP_FRINGE;
    }
    stroker.radius = radius;
    stroker.growth = 0;
    return fits;
  }

  private start(isRough: boolean): void {
    this.isRough = isRough;
    this.method = 'plain';
    this.hasInside = true;
    this.fade = 1;
    this.patches.count = 0;
  }
}

function areaOf({ minX, minY, maxX, maxY }: Rect): number {
  return (maxX - minX) * (maxY - minY);
}

function savingOf(outline: Outline, isPlain: boolean): number {
  return outline.edgeLength() - (isPlain ? PLAIN_POINT_COST : POINT_COST) * outline.count;
}

function stencilMethod(evenOdd: boolean, paintsOnce: boolean): Method {
  if (paintsOnce) return evenOdd ? 'evenodd-once' : 'nonzero-once';
  return evenOdd ? 'evenodd' : 'nonzero';
}
