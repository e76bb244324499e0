import type { Frame } from '../batch/frame.js';
import type { Ink } from '../batch/ink.js';
import type { DrawRequest } from '../batch/request.js';
import { MAX_X, MAX_Y, MIN_X, MIN_Y, Neighbours, RECT } from '../geometry/neighbours.js';
import { Rect } from '../geometry/rect.js';
import { LINE, type PathData } from '../path/path-data.js';
import { DashedLine } from './dashed-line.js';
import type { Footprint } from './footprint.js';
import type { Tools } from './tools.js';

/** Draws straight, dashed lines that share no pixel, such as a chart's rules, as repeated boxes. */
export class DashPainter {
  private readonly line = new DashedLine();
  private readonly neighbours = new Neighbours();
  private readonly bounds = new Rect();
  private uses = 0;

  constructor(
    private readonly frame: Frame,
    private readonly ink: Ink,
    private readonly tools: Tools,
  ) {}

  /** Returns false if the footprint is not such lines. */
  draw(request: DrawRequest): boolean {
    const { line, frame } = this;
    const { footprint } = request;
    const { window } = request.region;
    if (!this.tools.hasRepeatedBoxes || !line.takePen(footprint)) return false;
    if (!isOfLines(footprint.path) || !this.measure(footprint)) return false;
    if (!window.overlaps(this.bounds)) return true;
    const bounds = this.bounds.intersect(frame.viewport);
    if (!this.ink.begin(request, 'plain', this.uses, bounds, false)) return true;
    frame.batch.counters.shape++;
    for (let i = 0; i < footprint.path.subpathCount; i++) {
      line.place(footprint, i);
      if (window.overlaps(line.pixels)) line.addQuads(frame.batch.quads, window);
    }
    return true;
  }

  /** Returns false unless a shader can cover each line, and no two come near each other. */
  private measure(footprint: Footprint): boolean {
    const { line, neighbours } = this;
    const count = footprint.path.subpathCount;
    const rects = neighbours.reserve(count);
    this.bounds.empty();
    this.uses = 0;
    for (let i = 0, at = 0; i < count; i++, at += RECT) {
      if (!line.place(footprint, i)) return false;
      rects[at + MIN_X] = line.pixels.minX;
      rects[at + MIN_Y] = line.pixels.minY;
      rects[at + MAX_X] = line.pixels.maxX;
      rects[at + MAX_Y] = line.pixels.maxY;
      this.bounds.include(line.pixels);
      this.uses |= line.uses();
    }
    return neighbours.find(count, 0) && neighbours.pairCount === 0;
  }
}

/** Whether each subpath is a move and one line. */
function isOfLines({ verbs, verbCount, subpathCount }: PathData): boolean {
  if (subpathCount === 0 || verbCount !== 2 * subpathCount) return false;
  for (let i = 0; i < verbCount; i += 2)
    if (verbs[i] >= LINE || verbs[i + 1] !== LINE) return false;
  return true;
}
