// Chooses how a footprint that is no box will be drawn. docs/architecture.md states the rules.
//
// A mask is always right, and costs CPU time by the length of its edges. The other routes cost by
// the number of points, so they are taken where edges are long and they are known to be right.
import { IDENTITY } from '../geometry/matrix.js';
import { Rect } from '../geometry/rect.js';
import { Outline } from '../path/outline.js';
import { cropLine } from '../ribbon/crop.js';
import type { Pen } from '../tessellate/pen.js';
import { PolygonPlan } from './polygon-plan.js';
import { KEPT_SEGMENT_COST, RibbonPlan, SEGMENT_COST } from './ribbon-plan.js';
import { ShardPlan } from './shard-plan.js';
import type { Footprint } from './footprint.js';
import type { Tools } from './tools.js';

export type Route = 'mask' | 'shards' | 'ribbon' | 'polygon';

/** A wider pen has joins so large that the stencil serves it better than knots. */
const MOST_RIBBON_RADIUS = 64;
/** A thinner stroke is all fringe. */
const LEAST_POLYGON_RADIUS = 4;

// About what each takes in memory: a plan, a point of its outline, and a band with all that goes
// with it.
const PLAN_BYTES = 4096;
const POINT_BYTES = 17;
const BAND_BYTES = 200;

/** What the backend and the target allow. */
export class Openings {
  /** Where a GPU places vertices well. */
  readonly safeArea = new Rect();
  hasRibbons = false;
  hasPolygons = false;
}

const cropped = /* @__PURE__ */ new Outline();
const cropWindow = /* @__PURE__ */ new Rect();

/** A route and its geometry, in device pixels. Unless it is kept, it borrows the outliner's. */
export class Plan {
  route: Route = 'mask';
  /** What a mask covers. */
  outline = cropped;
  evenOdd = false;
  /** Multiplies the alpha. */
  fade = 1;
  // Each is made when a route first needs it.
  ribbon: RibbonPlan | null = null;
  polygon: PolygonPlan | null = null;
  shards: ShardPlan | null = null;

  constructor(private readonly isKept: boolean) {}

  /** Plans what lies within the outliner's window. */
  make(footprint: Footprint, tools: Tools, openings: Openings): void {
    const { outliner } = tools;
    const { pen } = footprint;
    this.evenOdd = footprint.rule === 'evenodd';
    this.fade = 1;
    if (pen === null) {
      this.outline = footprint.outline(outliner);
      this.route = this.planPolygon(footprint, tools, openings) ? 'polygon' : 'mask';
    } else {
      outliner.traceStroke(footprint.path, footprint.toDevice, pen, footprint.penToDevice);
      this.fade = outliner.fade;
      this.route = this.planStroke(footprint, pen, tools, openings);
    }
    if (this.isKept) this.keep();
  }

  isUnion(): boolean {
    return this.route === 'ribbon' && this.ribbon?.isUnion === true;
  }

  /** About how much memory it takes, once it is kept. */
  byteSize(): number {
    const segmentCount = this.ribbon?.ribbon.count ?? 0;
    const edgeCount = this.polygon?.polygon.bands.count ?? 0;
    const pointCount = this.outline.count + (this.shards?.line.count ?? 0);
    return PLAN_BYTES + POINT_BYTES * pointCount + BAND_BYTES * (segmentCount + edgeCount);
  }

  private planStroke(footprint: Footprint, pen: Pen, tools: Tools, openings: Openings): Route {
    const { outliner } = tools;
    const isFast = tools.quality === 'fast';
    if (isFast && openings.hasPolygons && outliner.isPenRound) {
      const polygon = (this.polygon ??= new PolygonPlan());
      if (polygon.makeRoughStroke(outliner, openings.safeArea, footprint.isOpaque))
        return 'polygon';
    }
    if (openings.hasRibbons && this.planRibbon(pen, tools, openings.safeArea)) return 'ribbon';
    if (this.planShards(pen, tools)) return 'shards';
    this.outline = outliner.widen();
    const isWide = outliner.stroker.radius >= LEAST_POLYGON_RADIUS;
    return !isFast && isWide && this.planPolygon(footprint, tools, openings) ? 'polygon' : 'mask';
  }

  private planRibbon(pen: Pen, { outliner }: Tools, safeArea: Rect): boolean {
    const { radius } = outliner.stroker;
    let line = outliner.centerLine;
    if (line.count === 0 || !outliner.isPenRound || radius > MOST_RIBBON_RADIUS) return false;
    line.measure();
    if (!safeArea.contains(line.bounds)) {
      cropWindow.copy(outliner.window).inflate(pen.reachInRadii() * radius);
      if (!safeArea.contains(cropWindow)) return false;
      line = cropLine(line, cropWindow, cropped);
    }
    this.ribbon ??= new RibbonPlan();
    return this.ribbon.make(line, pen, radius, this.isKept ? KEPT_SEGMENT_COST : SEGMENT_COST);
  }

  private planShards(pen: Pen, { outliner, isExact }: Tools): boolean {
    if (isExact || !outliner.isPenRound) return false;
    this.shards ??= new ShardPlan();
    return this.shards.make(outliner.centerLine, pen, outliner.stroker.radius);
  }

  private planPolygon(
    footprint: Footprint,
    { outliner, quality }: Tools,
    openings: Openings,
  ): boolean {
    const { outline, evenOdd } = this;
    const isPlaced =
      openings.safeArea.contains(outline.bounds) && outliner.window.overlaps(outline.bounds);
    if (!openings.hasPolygons || !isPlaced) return false;
    if (quality !== 'fast' && !PolygonPlan.mayPay(outline, this.isKept)) return false;
    this.polygon ??= new PolygonPlan();
    if (quality === 'fast') return this.polygon.makeRough(outline, evenOdd, footprint.isOpaque);
    return this.polygon.make(outline, evenOdd);
  }

  /** Copies what the route borrows, and lets go of what other routes made. */
  private keep(): void {
    if (this.route !== 'polygon') this.polygon = null;
    if (this.route !== 'ribbon') this.ribbon = null;
    if (this.route !== 'shards') this.shards = null;
    if (this.shards) this.shards.line = this.shards.line.clone();
    if (this.ribbon) this.ribbon.ribbon.line = this.ribbon.ribbon.line.clone();
    const needsOutline = this.route === 'mask' || (this.polygon?.patches.count ?? 0) > 0;
    this.outline = needsOutline ? new Outline().transform(this.outline, IDENTITY) : new Outline();
  }
}
