// Draws a `Path`, and keeps as much of the work as the way it moves allows.
//
//   drawn once, zooming or turning     nothing is kept
//   moving by fractions of a pixel     its plan is kept: an outline, shards, a ribbon or a polygon
//   moving by whole pixels, or still   its masks are kept too, as stamps in the atlas
//
// Nobody says which it is, so each is found from repeats. A plan is made the second time that a
// path is seen with the same pen and the same transform, apart from its translation. A stamp is
// made the second time that the plan is seen at the same place within a pixel, called its phase.
//
// A kept plan has its origin at the path's top left, and holds the whole path, seen or not.
import type { DrawRequest } from '../batch/request.js';
import type { Coverage } from '../coverage/coverage.js';
import { AttovgError } from '../errors.js';
import { FLOAT_SAFE_PIXELS } from '../geometry/box.js';
import { Matrix } from '../geometry/matrix.js';
import { Rect } from '../geometry/rect.js';
import { Outline } from '../path/outline.js';
import type { Path } from '../path/path.js';
import { NO_DASH, type Pen } from '../tessellate/pen.js';
import type { Stamp } from './mask-painter.js';
import { PathCache, type Variant } from './path-cache.js';
import type { PathPainter } from './path-painter.js';
import { Plan } from './plan.js';

/** A path's place is rounded to this many phases in a pixel, which moves no edge by a level. */
const PHASE_BITS = 8;
const PHASES = 1 << PHASE_BITS;
/**
 * A large path's stamps are squares of 2 to this power pixels, each made when it comes into view.
 */
const CHUNK_BITS = 9;
/** Enough for the chunks along a side of the largest path that is kept. */
const CHUNK_INDEX_BITS = 6;
/** Dashes out of sight cost nothing when drawn afresh, but would all be cut to keep them. */
const MOST_DASHED_PIXELS = 2048;
/** A path with this many subpaths may be a crowd of boxes, which a plan would make a mask of. */
const LEAST_CROWD = 64;
// About what each takes in memory.
const STAMP_BYTES = 128;
const NUMBER_BYTES = 8;

export class RetainedPainter {
  readonly cache = new PathCache();
  /** Around the footprint, in device pixels. */
  private readonly bounds = new Rect();
  /** From the plan to device pixels. */
  private readonly move = new Matrix();
  private readonly toPhase = new Matrix();
  private readonly moved = new Outline();
  private readonly chunk = new Rect();

  constructor(private readonly painter: PathPainter) {}

  /** The request's footprint holds the path's commands, and is changed. */
  draw(request: DrawRequest, path: Path): void {
    const { painter, bounds, move } = this;
    const { footprint } = request;
    const { toDevice, pen } = footprint;
    if (painter.drawSimple(request)) return;
    toDevice.e = Math.floor(toDevice.e * PHASES + 0.5) / PHASES;
    toDevice.f = Math.floor(toDevice.f * PHASES + 0.5) / PHASES;
    const reach = pen ? pen.reach() * toDevice.maxScale() : 0;
    bounds.transform(path.settle().extent, toDevice).inflate(reach + 1);
    if (!request.region.window.overlaps(bounds)) return;

    const variant = this.findVariant(path, request);
    const plan = variant?.plan;
    if (!variant || !plan) return painter.drawAfresh(request);
    request.alpha *= plan.fade;
    move.e = toDevice.e + variant.originX;
    move.f = toDevice.f + variant.originY;
    // A polygon is cheaper than its stamps.
    const hasStamps = plan.route !== 'polygon';
    if (hasStamps && variant.repeatsPhase(phaseOf(move))) this.drawStamps(request, variant, plan);
    else if (plan.route !== 'mask') painter.drawPlan(request, plan, move);
    else painter.masks.drawOutline(request, this.moved.transform(plan.outline, move), plan.evenOdd);
  }

  /** Returns null, or a variant with no plan, if the footprint has to be drawn afresh. */
  private findVariant(path: Path, request: DrawRequest): Variant | null {
    const { painter, bounds, cache } = this;
    const { footprint } = request;
    const mostPixels =
      footprint.pen && footprint.pen.dash !== NO_DASH ? MOST_DASHED_PIXELS : FLOAT_SAFE_PIXELS;
    if (!(Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY) < mostPixels)) return null;
    const { safeArea, hasPolygons, hasRibbons } = painter.openings();
    const isSafe = safeArea.contains(bounds);
    // Only the part in sight can be a ribbon, and a mask of it would cost by its length.
    if (footprint.pen && hasRibbons && !isSafe) return null;
    cache.tidy(painter.frame.batch.atlases.masks.flushCount);
    const variant = cache.find(path, footprint, isSafe && hasPolygons);
    const wantsPlan = variant !== null && variant.plan === null && !variant.isRefused;
    if (wantsPlan && !cache.isFull()) this.keepPlan(variant, request, isSafe);
    return variant;
  }

  private keepPlan(variant: Variant, request: DrawRequest, isSafe: boolean): void {
    const { painter } = this;
    const { footprint } = request;
    const { toDevice } = footprint;
    const { e, f } = toDevice;
    variant.isRefused = true;
    if (footprint.path.subpathCount >= LEAST_CROWD && painter.isOfBoxes(request)) return;

    const openings = painter.openings();
    openings.hasPolygons &&= isSafe;
    openings.safeArea.unbound();
    painter.tools.outliner.window.unbound();
    variant.originX = Math.floor(this.bounds.minX - e);
    variant.originY = Math.floor(this.bounds.minY - f);
    toDevice.e = -variant.originX;
    toDevice.f = -variant.originY;
    const plan = new Plan(true);
    try {
      plan.make(footprint, painter.tools, openings);
    } catch (error) {
      // The part that can be seen may still be within the limit.
      if (error instanceof AttovgError && error.code === 'limit') return;
      throw error;
    } finally {
      toDevice.e = e;
      toDevice.f = f;
    }
    // A union depends on what is in sight, and on how the path splits.
    if (plan.isUnion() || !this.cache.hasRoomFor(plan.byteSize())) return;
    variant.isRefused = false;
    variant.plan = plan;
    this.cache.charge(variant, plan.byteSize());
  }

  private drawStamps(request: DrawRequest, variant: Variant, plan: Plan): void {
    const { painter, move, bounds } = this;
    const { window } = request.region;
    if (plan.ribbon && plan.outline.count === 0) {
      const before = plan.byteSize();
      painter.ribbons
        .widen(plan.ribbon, plan.ribbon.ribbon.line, request.footprint.pen as Pen, plan.outline)
        .measure();
      this.cache.charge(variant, plan.byteSize() - before);
    }
    bounds.transform((plan.shards ?? plan.outline).bounds, move).roundOut();
    if (!window.overlaps(bounds) || !painter.masks.begin(request, bounds.intersect(window))) return;
    painter.frame.batch.counters.mask++;

    const moveX = Math.floor(move.e) | 0;
    const moveY = Math.floor(move.f) | 0;
    const stamps = (variant.stamps ??= new Map<number, Stamp>());
    const firstColumn = (bounds.minX - moveX) >> CHUNK_BITS;
    const lastColumn = (bounds.maxX - 1 - moveX) >> CHUNK_BITS;
    const lastRow = (bounds.maxY - 1 - moveY) >> CHUNK_BITS;
    for (let row = (bounds.minY - moveY) >> CHUNK_BITS; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const key = stampKey(column, row, phaseOf(move));
        const old = stamps.get(key);
        if (old !== undefined && painter.masks.addStamp(old, moveX, moveY)) continue;
        const stamp: Stamp = [];
        const coverage = this.coverChunk(plan, request.footprint.pen, column, row);
        if (coverage !== null) painter.masks.add(coverage, moveX, moveY, stamp);
        stamps.set(key, stamp);
        if (old === undefined)
          this.cache.charge(variant, STAMP_BYTES + NUMBER_BYTES * stamp.length);
      }
    }
  }

  /** Covers a chunk at the current phase. Returns null if nothing lies in it. */
  private coverChunk(plan: Plan, pen: Pen | null, column: number, row: number): Coverage | null {
    const { painter, move, toPhase, chunk } = this;
    const { rasterizer } = painter.tools;
    const size = 1 << CHUNK_BITS;
    chunk.set(column * size, row * size, (column + 1) * size, (row + 1) * size);
    toPhase.e = move.e - Math.floor(move.e);
    toPhase.f = move.f - Math.floor(move.f);
    if (plan.shards && pen) return painter.shards.cover(plan.shards, pen, toPhase, chunk);
    const outline = this.moved.transform(plan.outline, toPhase);
    return rasterizer.rasterize(outline, chunk, plan.evenOdd, false) ? rasterizer.coverage : null;
  }
}

function phaseOf({ e, f }: Matrix): number {
  return (((e * PHASES) & (PHASES - 1)) << PHASE_BITS) | ((f * PHASES) & (PHASES - 1));
}

function stampKey(column: number, row: number, phase: number): number {
  const mask = (1 << CHUNK_INDEX_BITS) - 1;
  const chunk = ((row & mask) << CHUNK_INDEX_BITS) | (column & mask);
  return (chunk << (2 * PHASE_BITS)) | phase;
}
