import type { Frame } from '../batch/frame.js';
import type { Ink } from '../batch/ink.js';
import type { DrawRequest } from '../batch/request.js';
import { withRoom } from '../geometry/grow.js';
import { MAX_X, MAX_Y, MIN_X, MIN_Y, Neighbours, RECT } from '../geometry/neighbours.js';
import { Rect } from '../geometry/rect.js';
import { PathData } from '../path/path-data.js';
import { BoxPlacer } from './box-placer.js';
import { BoxQuads } from './box-quads.js';
import { hasStrip } from './islands.js';
import { Parts } from './parts.js';
import { Footprint } from './footprint.js';
import type { Tools } from './tools.js';
import { LEAST_UNION_EDGE, MOST_UNION_QUADS, type UnionPainter } from './union-painter.js';

/** A ring may take this many quads. */
const MOST_QUADS_PER_PART = 4;

/**
 * Draws a path of many boxes. One that shares no pixel with another is drawn as it would be alone.
 * The others are left to a mask, or go through a union if there are very many.
 */
export class PartsPainter {
  /** Set by `plan`. */
  isUnion = false;

  private readonly parts = new Parts();
  private readonly placer = new BoxPlacer();
  private readonly quads: BoxQuads;
  private readonly neighbours = new Neighbours();
  private readonly rest = new PathData();
  private readonly inScratch = new Footprint();

  // The parts that can be seen. Their pixels are in `neighbours.rects`.
  private seen = new Int32Array(16);
  private isTouching = new Uint8Array(16);
  private seenCount = 0;
  private readonly bounds = new Rect();
  private uses = 0;
  private touchingCount = 0;

  constructor(
    private readonly frame: Frame,
    private readonly ink: Ink,
    private readonly unions: UnionPainter,
    private readonly tools: Tools,
  ) {
    this.quads = new BoxQuads(frame.batch.quads);
  }

  /** Finds the parts, and which of them touch. Returns false if the path is not of boxes. */
  plan(request: DrawRequest): boolean {
    const { footprint } = request;
    const isOfBoxes = footprint.path.subpathCount > 1 && this.parts.read(footprint);
    if (!isOfBoxes || !this.findSeen(request)) return false;
    this.isUnion &&= MOST_QUADS_PER_PART * this.seenCount <= MOST_UNION_QUADS;
    // A mask would have the edges of all parts that touch.
    const unionCount = this.isUnion ? LEAST_UNION_EDGE / this.meanEdge() : Infinity;
    this.touchingCount = this.seenCount > 0 ? this.findTouching(unionCount) : 0;
    this.isUnion &&= this.touchingCount > unionCount;
    return true;
  }

  /** Whether the plan leaves at most half of the parts in sight to a mask. */
  drawsMost(): boolean {
    return this.isUnion || 2 * this.touchingCount <= this.seenCount;
  }

  /** Whether the parts that were planned lie in separate groups. */
  hasIslands(): boolean {
    return hasStrip(this.neighbours.rects, this.seenCount);
  }

  /**
   * Draws what it can of the plan. Returns the path that is left, which may be all of it, or null.
   */
  draw(request: DrawRequest): PathData | null {
    const { path } = request.footprint;
    const { parts, rest, touchingCount } = this;
    if (this.seenCount === 0 || (this.isUnion && this.drawUnion(request))) return null;
    if (touchingCount === this.seenCount) return path;
    if (!this.ink.begin(request, 'plain', this.uses, this.bounds, false)) return null;
    rest.clear();
    for (let i = 0; i < this.seenCount; i++) {
      if (this.isTouching[i] === 1) parts.copyTo(this.seen[i], rest);
      else this.addPart(this.seen[i], request.footprint, request.region.window);
    }
    if (touchingCount > 0) return rest;
    this.frame.batch.counters.shape++;
    return null;
  }

  /** Returns false if a shader cannot cover every part. */
  private findSeen({ footprint, region }: DrawRequest): boolean {
    const { parts, placer, quads, bounds } = this;
    const { box } = placer;
    const hasRule = footprint.rule !== undefined;
    const rects = this.neighbours.reserve(parts.count);
    this.seen = withRoom(this.seen, parts.count);
    this.seenCount = this.uses = 0;
    this.isUnion = this.tools.hasUnions && footprint.rule !== 'evenodd';
    bounds.empty();
    for (let part = 0; part < parts.count; part++) {
      if (!placer.placeBox(parts.boxOf(part), footprint) || !this.tools.shaderCovers(box))
        return false;
      if (!quads.measure(box, region.window)) continue;
      const { pixels } = quads;
      const at = RECT * this.seenCount;
      this.seen[this.seenCount++] = part;
      this.uses |= quads.uses;
      bounds.include(pixels);
      rects[at + MIN_X] = pixels.minX;
      rects[at + MIN_Y] = pixels.minY;
      rects[at + MAX_X] = pixels.maxX;
      rects[at + MAX_Y] = pixels.maxY;
      // Filled rects often abut, and a union would show the seams.
      const isAlike = parts.windsForwards(part, hasRule) === parts.windsForwards(0, hasRule);
      this.isUnion &&= footprint.pen === null ? box.radius > 0 && isAlike : box.ringWidth >= 0.5;
    }
    return true;
  }

  /** How many parts share a pixel with another. In a crowd, or past `mostPairs`, all count. */
  private findTouching(mostPairs: number): number {
    const { neighbours, seenCount } = this;
    const isCrowd = !neighbours.find(seenCount, mostPairs);
    this.isTouching = withRoom(this.isTouching, seenCount).fill(isCrowd ? 1 : 0, 0, seenCount);
    if (isCrowd) return seenCount;
    let count = 0;
    for (let i = 0; i < 2 * neighbours.pairCount; i++) {
      count += 1 - this.isTouching[neighbours.pairs[i]];
      this.isTouching[neighbours.pairs[i]] = 1;
    }
    return count;
  }

  /** About how many pixels of edge a part has. */
  private meanEdge(): number {
    const { rects } = this.neighbours;
    let halves = 0;
    for (let at = 0; at < RECT * this.seenCount; at += RECT)
      halves += rects[at + MAX_X] - rects[at + MIN_X] + rects[at + MAX_Y] - rects[at + MIN_Y];
    return (2 * halves) / this.seenCount;
  }

  private drawUnion(request: DrawRequest): boolean {
    const { unions, inScratch } = this;
    const { footprint } = request;
    if (!unions.aim(request, this.bounds)) return false;
    if (!unions.begin(request, this.uses)) return true;
    inScratch.pen = footprint.pen;
    inScratch.toDevice.compose(footprint.toDevice, unions.toScratch);
    inScratch.penToDevice.compose(footprint.penToDevice, unions.toScratch);
    for (let i = 0; i < this.seenCount; i++) this.addPart(this.seen[i], inScratch, unions.scratch);
    unions.end();
    return true;
  }

  private addPart(part: number, footprint: Footprint, window: Rect): void {
    const { placer, quads } = this;
    placer.placeBox(this.parts.boxOf(part), footprint);
    if (quads.measure(placer.box, window)) quads.add(placer.box);
  }
}
