import type { Frame } from '../batch/frame.js';
import type { DrawRequest } from '../batch/request.js';
import type { Coverage } from '../coverage/coverage.js';
import { MOST_SAMPLED_PIXELS, MOST_SAMPLED_SIDE, Sampler } from '../coverage/sampler.js';
import type { Matrix } from '../geometry/matrix.js';
import { Rect } from '../geometry/rect.js';
import type { Pen } from '../tessellate/pen.js';
import { ShardStroker } from '../tessellate/shard-stroker.js';
import type { MaskPainter } from './mask-painter.js';
import type { ShardPlan } from './shard-plan.js';
import type { Tools } from './tools.js';

/** Draws a stroke as a mask that is sampled from its shards. */
export class ShardPainter {
  private readonly sampler = new Sampler();
  private readonly stroker = new ShardStroker(this.sampler);
  private readonly bounds = new Rect();
  private readonly pixels = new Rect();
  private readonly slab = new Rect();

  constructor(
    private readonly frame: Frame,
    private readonly masks: MaskPainter,
    tools: Tools,
  ) {
    this.stroker.tolerance = tools.outliner.tolerance;
  }

  /** `move` leads from the plan to device pixels, and only translates. */
  draw(request: DrawRequest, plan: ShardPlan, pen: Pen, move: Matrix): void {
    const { masks, slab } = this;
    const bounds = this.bounds.transform(plan.bounds, move).roundOut();
    if (bounds.intersect(request.region.window).isEmpty() || !masks.begin(request, bounds)) return;
    this.frame.batch.counters.mask++;
    const width = Math.min(bounds.maxX - bounds.minX, MOST_SAMPLED_SIDE);
    const height = Math.min(Math.floor(MOST_SAMPLED_PIXELS / width), MOST_SAMPLED_SIDE);
    for (let y = bounds.minY; y < bounds.maxY; y += height) {
      for (let x = bounds.minX; x < bounds.maxX; x += width) {
        const coverage = this.cover(
          plan,
          pen,
          move,
          slab.set(x, y, x + width, y + height).intersect(bounds),
        );
        if (coverage !== null) masks.add(coverage, 0, 0, null);
      }
    }
  }

  /** `window` is whole pixels, no more than the sampler takes. Returns null if none is reached. */
  cover(plan: ShardPlan, pen: Pen, move: Matrix, window: Rect): Coverage | null {
    const { sampler, stroker } = this;
    const pixels = this.pixels.transform(plan.bounds, move).roundOut().intersect(window);
    if (pixels.isEmpty()) return null;
    sampler.begin(pixels, move);
    stroker.pen = pen;
    stroker.radius = plan.radius;
    stroker.stroke(plan.line);
    return sampler.end();
  }
}
