import { AttovgError } from '../../src/errors.js';
import type {
  BackendAbilities,
  DrawCall,
  FilterPass,
  LayerTarget,
  FrameData,
  ImageSource,
  Params,
  PixelRect,
  Pixels,
  TextureSpec,
  Viewport,
} from '../../src/params.js';
import { packPixel } from './blend.js';
import { decodeImage } from './files/decode-image.js';
import { readSource } from './files/read-source.js';
import { runFilter } from './filter.js';
import { checkSize, MAX_SIDE } from './limits.js';
import { QuadScanner } from './quad-scanner.js';
import { RowPainter } from './row-painter.js';
import { Surface } from './surface.js';
import { Bitmap, NO_PIXELS, MemoryTexture } from './texture.js';
import { UnionScratch } from './union.js';

const NO_STENCIL = { stencil: false };

/**
 * A backend that draws into memory. Like a canvas, its picture takes each frame's size, and is
 * blank after a change.
 */
export class SoftwareParams implements Params {
  private readonly textures = new Map<number, MemoryTexture>();
  private readonly painter = new RowPainter(MAX_SIDE);
  private readonly scanner = new QuadScanner(this.painter);
  private union: UnionScratch | undefined;
  private lastId = 0;
  private picture: Bitmap;
  private frameSurface: Surface | undefined;
  private target: MemoryTexture | undefined;
  private data: FrameData | undefined;
  private callCount = 0;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.picture = new Bitmap(width, height, 4);
  }

  renderCreate(): BackendAbilities {
    return {
      maxTextureSize: MAX_SIDE,
      scaledMasks: true,
      morePaints: true,
      unions: true,
      prefersMasks: true,
      layers: true,
      blurredBoxes: true,
      blendModes: true,
      ellipses: true,
      repeatedBoxes: true,
    };
  }

  renderCreateTexture(spec: TextureSpec): number {
    this.textures.set(++this.lastId, new MemoryTexture(spec));
    return this.lastId;
  }

  renderUpdateTexture(texture: number, rect: PixelRect, data: Uint8Array, rowLength: number): void {
    this.textures.get(texture)?.update(rect, data, rowLength);
  }

  renderCopyImage(texture: number, rect: PixelRect, source: ImageSource): void {
    this.renderUpdateTexture(
      texture,
      rect,
      readSource(source, rect.width, rect.height),
      rect.width,
    );
  }

  renderDecodeImage(bytes: Uint8Array): Promise<Pixels> {
    return decodeImage(bytes);
  }

  renderDeleteTexture(texture: number): void {
    if (this.target === this.textures.get(texture)) this.target = undefined;
    this.textures.delete(texture);
  }

  renderViewport({ pixelWidth, pixelHeight, target }: Viewport): { stencil: boolean } {
    if (!target && (pixelWidth !== this.picture.width || pixelHeight !== this.picture.height)) {
      checkSize('beginFrame', pixelWidth, pixelHeight);
      this.picture = new Bitmap(pixelWidth, pixelHeight, 4);
    }
    const area = { x: 0, y: 0, width: pixelWidth, height: pixelHeight };
    this.target = this.textures.get(target);
    this.frameSurface = new Surface(this.target?.bitmap ?? this.picture, area);
    return NO_STENCIL;
  }

  renderBegin(data: FrameData): void {
    this.data = data;
    this.callCount = 0;
    this.scanner.atlas = this.bitmapOf(data.atlas);
    this.painter.region.atlas = this.bitmapOf(data.clipAtlas);
    this.drawOn(this.frameSurface);
  }

  renderTarget(target: LayerTarget | null): void {
    if (target === null) return this.drawOn(this.frameSurface);
    const { texture, area, shiftX, shiftY } = target;
    this.drawOn(new Surface(this.bitmapOf(texture), area, shiftX, shiftY));
  }

  renderFilter(pass: FilterPass): void {
    const framePixels = this.target?.bitmap ?? this.picture;
    const source = pass.source === 0 ? framePixels : this.bitmapOf(pass.source);
    runFilter(pass, source, this.bitmapOf(pass.target));
    this.callCount++;
  }

  renderClear(r: number, g: number, b: number, a: number): void {
    this.painter.surface.clear(packPixel(255 * r, 255 * g, 255 * b, 255 * a));
  }

  renderTriangles(call: DrawCall): void {
    const data = this.beginCall('renderTriangles', call);
    this.scanner.draw(data, call.firstQuad, call.firstQuad + call.quadCount);
  }

  renderUnion(call: DrawCall): void {
    const data = this.beginCall('renderUnion', call);
    this.union ??= new UnionScratch();
    this.union.gather(data, call, this.scanner.atlas);
    this.scanner.drawThrough(data, call.firstQuad + call.quadCount - 1, this.union.meanAt);
  }

  renderFill(): never {
    throw new AttovgError('backend', 'renderFill: the software backend has no stencil');
  }

  renderStroke(): never {
    throw new AttovgError('backend', 'renderStroke: the software backend has no stencil');
  }

  renderFlush(): number {
    this.data = undefined;
    this.target?.dropMipmaps();
    return this.callCount;
  }

  renderCancel(): void {
    // Each call is drawn as it comes, so nothing is waiting.
  }

  renderReadPixels(): Pixels {
    const { width, height, bytes } = this.target?.bitmap ?? this.picture;
    return { width, height, data: new Uint8ClampedArray(bytes.slice().buffer) };
  }

  renderSurfaceSize(): { width: number; height: number; dpr: number } {
    return { width: this.width, height: this.height, dpr: 1 };
  }

  renderDelete(): void {
    this.textures.clear();
    this.target = this.frameSurface = this.union = undefined;
    this.picture = this.scanner.atlas = this.scanner.image = this.painter.region.atlas = NO_PIXELS;
    this.drawOn(undefined);
  }

  private bitmapOf(texture: number): Bitmap {
    return this.textures.get(texture)?.bitmap ?? NO_PIXELS;
  }

  private drawOn(surface: Surface | undefined): void {
    this.painter.setSurface(surface);
    this.scanner.quad.setShift(surface?.shiftX ?? 0, surface?.shiftY ?? 0);
  }

  private beginCall(name: string, call: DrawCall): FrameData {
    const { data, textures } = this;
    if (!data) throw new AttovgError('backend', `${name}: no flush is open`);
    const image = textures.get(call.image);
    this.painter.beginCall(data.styles, call.blend, image, textures.get(call.colormap));
    this.scanner.image = image?.bitmap ?? NO_PIXELS;
    this.callCount++;
    return data;
  }
}
