import { createProgram } from 'twgl.js';
import { AttovgError } from '../../src/errors.js';
import type { GlState } from './gl-state.js';
import { Setting } from './setting.js';
import type { Four } from './settings.js';
import { UNITS } from './shaders/interface.js';
import { shaderSources } from './shaders/source.js';

/** The bits of `Program.alphaTextures`. */
export const IMAGE_IS_ALPHA = 1;
export const COLORMAP_IS_ALPHA = 2;

/** A linked variant, and its uniforms. Set those only while it is in use. */
export class Program {
  readonly view: Setting<Four>;
  readonly role: Setting<number>;
  readonly alphaTextures: Setting<number>;
  readonly isAtlasFine: Setting<boolean>;
  readonly factors: Setting<Four>;
  readonly blendMode: Setting<number>;
  readonly readsImages: boolean;
  private readonly locations = new Map<string, WebGLUniformLocation | null>();
  private knowsUnits = false;

  /** The handle is null if the context was lost while it was made. */
  constructor(
    private readonly gl: WebGL2RenderingContext,
    readonly variant: number,
    private readonly handle: WebGLProgram | null,
  ) {
    this.view = this.uniform<Four>('view', [0, 0, 0, 0], (at, view) => gl.uniform4f(at, ...view));
    this.role = this.uniform('role', 0, (at, role) => gl.uniform1i(at, role));
    this.alphaTextures = this.uniform('isAlpha', 0, (at, bits) =>
      gl.uniform2i(at, bits & IMAGE_IS_ALPHA, bits & COLORMAP_IS_ALPHA),
    );
    this.isAtlasFine = this.uniform<boolean>('isAtlasFine', false, (at, isOn) =>
      gl.uniform1i(at, Number(isOn)),
    );
    this.factors = this.uniform<Four>('factors', [0, 0, 0, 0], (at, factors) =>
      gl.uniform4i(at, ...factors),
    );
    this.blendMode = this.uniform('blendMode', 0, (at, mode) => gl.uniform1i(at, mode));
    this.readsImages = !!(this.locate('image') ?? this.locate('colormap'));
  }

  use(state: GlState): void {
    state.program.set(this.handle);
    if (this.knowsUnits) return;
    for (const [name, unit] of Object.entries(UNITS)) this.gl.uniform1i(this.locate(name), unit);
    this.knowsUnits = true;
  }

  /** Null for a uniform that the variant does not use, which GL then ignores. */
  locate(name: string): WebGLUniformLocation | null {
    const { gl, handle, locations } = this;
    if (!locations.has(name)) locations.set(name, handle && gl.getUniformLocation(handle, name));
    return locations.get(name) ?? null;
  }

  delete(): void {
    this.gl.deleteProgram(this.handle);
  }

  private uniform<T>(
    name: string,
    initial: T,
    write: (at: WebGLUniformLocation, value: T) => void,
  ): Setting<T> {
    const at = this.locate(name);
    return new Setting(initial, (value) => at && write(at, value));
  }
}

/** Links a variant, and waits for that. */
export function linkNow(gl: WebGL2RenderingContext, variant: number): Program {
  try {
    // twgl.js cleans up after a failure only if its callback returns, so the throw comes
    // afterwards.
    const messages: string[] = [];
    const handle = createProgram(gl, shaderSources(variant), {
      errorCallback: (message) => messages.push(message),
    });
    if (!handle)
      throw new AttovgError('backend', `flush: a shader did not compile. ${messages.join('\n')}`);
    // They go when the program does.
    for (const shader of gl.getAttachedShaders(handle) ?? []) gl.deleteShader(shader);
    return new Program(gl, variant, handle);
  } catch (error) {
    // A lost context answers null to everything, which looks like a failure and is none.
    if (gl.isContextLost()) return new Program(gl, variant, null);
    throw error;
  }
}

/**
 * Starts to link a variant, and asks GL nothing, since any question would wait for the result.
 * twgl.js can do this too, but its link cannot be cancelled, and it throws from a timer if the
 * context is lost meanwhile.
 */
export function startLink(gl: WebGL2RenderingContext, variant: number): WebGLProgram | null {
  const [vertexSource, fragmentSource] = shaderSources(variant);
  const handle = gl.createProgram();
  const vertex = gl.createShader(gl.VERTEX_SHADER);
  const fragment = gl.createShader(gl.FRAGMENT_SHADER);
  // Only a lost context fails to make them.
  if (!handle || !vertex || !fragment) return null;
  const attach = (shader: WebGLShader, source: string): void => {
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(handle, shader);
  };
  attach(vertex, vertexSource);
  attach(fragment, fragmentSource);
  gl.linkProgram(handle);
  gl.deleteShader(vertex);
  gl.deleteShader(fragment);
  return handle;
}
