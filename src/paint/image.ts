import type { TextureSpec } from '../params.js';

/** How an image is stored and sampled. Each is false unless it says otherwise. */
export interface ImageFlags {
  /** Keeps smaller copies, so that it stays smooth when drawn small. `drawImage` of a part does not use them. */
  readonly generateMipmaps?: boolean;
  /** A pattern tiles along x. Otherwise its edge pixels go on for ever. */
  readonly repeatX?: boolean;
  /** The same along y. */
  readonly repeatY?: boolean;
  /** It is drawn upside down. */
  readonly flipY?: boolean;
  /** The bytes that it is given are already multiplied by their alpha. */
  readonly premultiplied?: boolean;
  /** Samples the nearest pixel, rather than mixing four. */
  readonly nearest?: boolean;
  /** A copy stays in main memory, so that it outlives a lost GL context. Default: true. */
  readonly restorable?: boolean;
}

/** An image or a framebuffer. It belongs to the context that made it, and lasts until `deleteImage`. */
export class Image {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** Keeps other objects with a size from passing as an image. */
  declare private readonly isImage: true;
  /** @internal */
  readonly owner: object;
  /** @internal */
  readonly texture: number;
  /** @internal */
  readonly spec: TextureSpec;
  /** @internal */
  readonly flipY: boolean;
  /** @internal */
  readonly premultiplied: boolean;
  /** @internal */
  isDeleted = false;
  /** @internal The `Styles.epoch` in which it was last drawn. */
  drawnEpoch = -1;

  /** @internal */
  constructor(owner: object, texture: number, spec: TextureSpec, flags: ImageFlags) {
    this.width = spec.width;
    this.height = spec.height;
    this.owner = owner;
    this.texture = texture;
    this.spec = spec;
    this.flipY = !!flags.flipY;
    this.premultiplied = !!flags.premultiplied;
  }
}
