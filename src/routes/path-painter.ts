import type { Frame } from '../batch/frame.js';
import type { Ink } from '../batch/ink.js';
import type { DrawRequest } from '../batch/request.js';
import { IDENTITY, type Matrix } from '../geometry/matrix.js';
import type { Pen } from '../tessellate/pen.js';
import { AliasedPainter } from './aliased-painter.js';
import { BoxPainter } from './box-painter.js';
import { DashPainter } from './dash-painter.js';
import { Islands } from './islands.js';
import { MaskPainter } from './mask-painter.js';
import { PartsPainter } from './parts-painter.js';
import { Openings, Plan } from './plan.js';
import { PolygonPainter } from './polygon-painter.js';
import { RibbonPainter } from './ribbon-painter.js';
import { ShardPainter } from './shard-painter.js';
import type { Tools } from './tools.js';
import { UnionPainter } from './union-painter.js';

/**
 * How far past the viewport a vertex may be. A GPU that has to cut a larger triangle moves its
 * edges.
 */
const GUARD_PIXELS = 2048;
/** A chord that stands in for an unseen curve must keep its fringe out of sight too. */
const FRINGE_PIXELS = 2;
/** How often a path that would be a union is split in two, which bounds the planning done again. */
const MOST_SPLITS = 3;

/** Sends a fill or a stroke down its route. */
export class PathPainter {
  readonly masks: MaskPainter;
  readonly ribbons: RibbonPainter;
  readonly shards: ShardPainter;
  private readonly aliased: AliasedPainter;
  private readonly boxes: BoxPainter;
  private readonly dashes: DashPainter;
  private readonly parts: PartsPainter;
  private readonly polygons: PolygonPainter;
  private readonly plan = new Plan(false);
  /** One for each depth of splitting. */
  private readonly islands: Islands[] = [];
  private readonly open = new Openings();

  constructor(
    readonly frame: Frame,
    readonly ink: Ink,
    readonly tools: Tools,
  ) {
    const unions = new UnionPainter(frame, ink);
    this.masks = new MaskPainter(frame, ink, tools.rasterizer);
    this.aliased = new AliasedPainter(frame, ink, this.masks, tools);
    this.boxes = new BoxPainter(frame, ink, tools);
    this.dashes = new DashPainter(frame, ink, tools);
    this.parts = new PartsPainter(frame, ink, unions, tools);
    this.ribbons = new RibbonPainter(frame, ink, this.masks, unions, tools);
    this.shards = new ShardPainter(frame, this.masks, tools);
    this.polygons = new PolygonPainter(frame, ink, this.masks);
  }

  draw(request: DrawRequest): void {
    if (!this.drawSimple(request)) this.drawAfresh(request);
  }

  /** Draws a footprint that has nothing worth keeping, and returns false for any other. */
  drawSimple(request: DrawRequest): boolean {
    if (request.isSmooth) return this.boxes.draw(request) || this.dashes.draw(request);
    this.aliased.draw(request);
    return true;
  }

  /** Plans and draws what can be seen of the footprint. */
  drawAfresh(request: DrawRequest): void {
    const { path } = request.footprint;
    this.drawPieces(request, 0);
    // After a shadow, the same request is drawn again.
    request.footprint.path = path;
  }

  /** Draws a plan that is not the mask of an outline. `move` only translates. */
  drawPlan(request: DrawRequest, plan: Plan, move: Matrix): void {
    const { route, ribbon, shards, polygon } = plan;
    const pen = request.footprint.pen as Pen;
    if (route === 'ribbon' && ribbon) this.ribbons.draw(request, ribbon, pen, move);
    if (route === 'shards' && shards) this.shards.draw(request, shards, pen, move);
    if (route === 'polygon' && polygon) this.polygons.draw(request, polygon, plan, move);
  }

  /** Whether most of the footprint would be drawn as boxes, and not left to a mask. */
  isOfBoxes(request: DrawRequest): boolean {
    return !this.tools.isExact && this.parts.plan(request) && this.parts.drawsMost();
  }

  /** The routes that are open now. The result is reused. */
  openings(): Openings {
    const { open, frame, tools } = this;
    open.safeArea.copy(frame.viewport).inflate(GUARD_PIXELS);
    open.hasPolygons = frame.hasStencil && !tools.isExact;
    open.hasRibbons = tools.hasUnions;
    return open;
  }

  /** It leaves the last piece that it drew as the request's path. */
  private drawPieces(request: DrawRequest, depth: number): void {
    const { parts, plan, tools } = this;
    if (parts.plan(request)) {
      if (parts.isUnion && parts.hasIslands() && this.drawIslands(request, depth)) return;
      const rest = parts.draw(request);
      if (rest === null) return;
      request.footprint.path = rest;
    }
    tools.outliner.window.copy(request.region.window).inflate(FRINGE_PIXELS);
    plan.make(request.footprint, tools, this.openings());
    if (plan.isUnion() && this.drawIslands(request, depth)) return;
    request.alpha *= plan.fade;
    if (plan.route === 'mask') this.masks.drawOutline(request, plan.outline, plan.evenOdd);
    else this.drawPlan(request, plan, IDENTITY);
  }

  /** Draws the path's two sides one after the other. Returns false if it cannot be split. */
  private drawIslands(request: DrawRequest, depth: number): boolean {
    if (depth === MOST_SPLITS) return false;
    const islands = (this.islands[depth] ??= new Islands());
    if (!islands.split(request.footprint)) return false;
    const { alpha, footprint } = request;
    footprint.path = islands.first;
    this.drawPieces(request, depth + 1);
    request.alpha = alpha;
    footprint.path = islands.second;
    this.drawPieces(request, depth + 1);
    return true;
  }
}
