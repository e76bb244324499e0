import type { Frame } from '../batch/frame.js';
import type { Ink } from '../batch/ink.js';
import type { DrawRequest } from '../batch/request.js';
import { BoxPlacer } from './box-placer.js';
import { BoxQuads } from './box-quads.js';
import type { Tools } from './tools.js';

/** Draws a lone rect, rounded rect, circle, ellipse or straight line, which a shader can cover. */
export class BoxPainter {
  private readonly placer = new BoxPlacer();
  private readonly quads: BoxQuads;

  constructor(
    private readonly frame: Frame,
    private readonly ink: Ink,
    private readonly tools: Tools,
  ) {
    this.quads = new BoxQuads(frame.batch.quads);
  }

  /** Returns false if the footprint is none of those. */
  draw(request: DrawRequest): boolean {
    const { placer, quads } = this;
    const { box } = placer;
    if (!placer.placeFootprint(request.footprint)) return false;
    if (!quads.measure(box, request.region.window)) return true;
    if (!this.tools.shaderCovers(box)) return false;
    if (!this.ink.begin(request, 'plain', quads.uses, quads.pixels, box.isUpright)) return true;
    this.frame.batch.counters.shape++;
    quads.add(box);
    return true;
  }
}
