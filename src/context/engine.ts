import { Clipper } from '../clip/clipper.js';
import { readAbilities } from '../batch/abilities.js';
import { Batch } from '../batch/batch.js';
import { DrawRequest } from '../batch/request.js';
import { QueuedImages } from '../paint/queued-images.js';
import { Frame } from '../batch/frame.js';
import { GlyphPainter } from '../text/drawing/glyph-painter.js';
import { HitTester } from '../routes/hit-test.js';
import { Ink } from '../batch/ink.js';
import { PathPainter } from '../routes/path-painter.js';
import { PicturePainter } from '../paint/picture-painter.js';
import { RetainedPainter } from '../routes/retained-painter.js';
import { StateStack } from '../state/state.js';
import { Tools } from '../routes/tools.js';
import { AttovgError, invalidArgument } from '../errors.js';
import { Compositor } from '../layers/compositor.js';
import { Detours } from '../layers/detours.js';
import { Filters } from '../layers/filters.js';
import { LayerStack } from '../layers/layer-stack.js';
import { Shadows } from '../layers/shadows.js';
import { SOURCE_OVER } from '../paint/blend.js';
import type { Path } from '../path/path.js';
import type { Image } from '../paint/image.js';
import { ImageStore } from '../paint/image-store.js';
import type { Brush } from '../paint/paint.js';
import { Pattern } from '../paint/pattern.js';
import { checkSupported } from '../paint/support.js';
import type { Params } from '../params.js';
import { FontBook } from '../text/font-book.js';
import { GlyphPaths } from '../text/glyph-paths.js';
import { TextLayout } from '../text/layout.js';
import type { Settings } from './options.js';

/** The parts behind one context, wired together. */
export class Engine {
  readonly states = new StateStack();
  readonly request = new DrawRequest(this.states.current);
  readonly frame: Frame;
  readonly images: ImageStore;
  readonly fonts: FontBook;
  readonly layout: TextLayout;
  readonly glyphPaths = new GlyphPaths();
  readonly clipper: Clipper;
  readonly hits = new HitTester();
  readonly ink: Ink;
  readonly paths: PathPainter;
  readonly retained: RetainedPainter;
  readonly pictures: PicturePainter;
  readonly glyphs: GlyphPainter;
  readonly layers: LayerStack;
  readonly shadows: Shadows;

  constructor(
    params: Params,
    readonly settings: Settings,
  ) {
    if (typeof params?.renderCreate !== 'function')
      throw invalidArgument('Context', 'a backend, such as createWebGL2Params(gl)', params);
    const { states } = this;
    this.fonts = new FontBook(settings.fonts);
    this.layout = new TextLayout(this.fonts);
    const declared = params.renderCreate({
      debug: settings.debug,
      restored: (blank) => this.restore(blank),
    });
    const abilities = readAbilities(params, declared);
    const tools = new Tools(settings.quality, abilities);
    const batch = new Batch(params, abilities, {
      ...settings,
      maxTextureSize: abilities.maxTextureSize,
    });
    const frame = new Frame(params, abilities, batch);
    this.frame = frame;
    this.images = new ImageStore(new QueuedImages(frame));
    this.clipper = new Clipper(frame, states, tools);
    this.ink = new Ink(frame);
    this.paths = new PathPainter(frame, this.ink, tools);
    this.retained = new RetainedPainter(this.paths);
    this.pictures = new PicturePainter(states.current, this.paths);
    this.glyphs = new GlyphPainter(
      states.current,
      this.paths,
      this.retained,
      this.pictures,
      this.glyphPaths,
    );
    const effects = {
      detours: new Detours(frame, states),
      filters: new Filters(batch.passes, batch.pool),
      compositor: new Compositor(frame, states.current, this.ink),
    };
    this.layers = new LayerStack(frame, states, effects);
    this.shadows = new Shadows(frame, states.current, this.ink, effects, (request, path) =>
      this.drawFootprint(request, path),
    );
    states.restart(frame.viewport);
  }

  /** Fills or strokes the request's footprint, which is that of `path` if there is one. */
  drawFootprint(request: DrawRequest, path: Path | undefined): void {
    const { brush, region } = request;
    if (region.window.isEmpty()) return;
    if (this.settings.quality === 'fast') {
      request.footprint.isOpaque =
        brush.paint === null &&
        brush.alpha * request.alpha === 1 &&
        request.blend === SOURCE_OVER &&
        region.isSharp();
    }
    if (path === undefined) this.paths.draw(request);
    else this.retained.draw(request, path);
  }

  /** Checks that `brush` can be drawn with now, and fills the request with it and the state. */
  requestFor(call: string, brush: Brush): DrawRequest {
    const { paint } = brush;
    this.frame.checkOpen(call);
    if (paint !== null) checkSupported(call, paint, this.frame.abilities);
    if (paint !== null && paint instanceof Pattern) {
      if (paint.image !== null) this.checkDrawable(call, paint.image);
      if (paint.colormap !== null) this.checkDrawable(call, paint.colormap);
    }
    return this.fillRequest(brush);
  }

  /** A picture brings its own brush, so the fill's is not checked. */
  pictureRequest(): DrawRequest {
    return this.fillRequest(this.states.current.fill);
  }

  checkDrawable(call: string, image: Image): void {
    if (this.images.check(call, image) !== this.frame.target) return;
    throw new AttovgError('invalid-argument', `${call}: a framebuffer cannot be drawn into itself`);
  }

  private fillRequest(brush: Brush): DrawRequest {
    const state = this.states.current;
    return this.request.paintWith(state, brush, this.settings.antialias && state.antialias);
  }

  private restore(blank: readonly number[]): void {
    this.frame.batch.atlases.restore();
    this.settings.onContextRestored?.(this.images.withTextures(blank));
  }
}
