import { createProgram, createUniformSetters } from 'twgl.js';
import { AttovgError } from '../../src/errors.js';
import { ATTRIBUTES, READS_DESTINATION, STENCIL_ONLY, UNITS } from './shaders/interface.js';
import { EVERY_USE, shaderSources } from './shaders/source.js';

/** Each costs a stall to compile, so past this many a run makes do with a larger one. */
const MAX_VARIANTS = 24;

type Setter = ((value: unknown) => void) & { location: WebGLUniformLocation };

/** A compiled variant. `view` and `role` say what its uniforms were last set for. */
export interface Program {
  readonly variant: number;
  /** Null if the context was lost while it was made. */
  readonly handle: WebGLProgram | null;
  readonly set: Partial<Record<string, Setter>>;
  view: number;
  role: number;
}

function compile(gl: WebGL2RenderingContext, variant: number): Program {
  // twgl.js cleans up after a failure only if its callback returns, so the throw comes afterwards.
  const messages: string[] = [];
  const handle = createProgram(gl, shaderSources(variant), { attribLocations: ATTRIBUTES, errorCallback: (message) => messages.push(message) });
  if (!handle) throw new AttovgError('backend', `flush: a shader did not compile. ${messages.join('\n')}`);
  // They go when the program does.
  for (const shader of gl.getAttachedShaders(handle) ?? []) gl.deleteShader(shader);
  const set = createUniformSetters(gl, handle) as Program['set'];
  gl.useProgram(handle);
  for (const [name, unit] of Object.entries(UNITS)) gl.uniform1i(set[name]?.location ?? null, unit);
  return { variant, handle, set, view: -1, role: 0 };
}

/** A lost context answers null to everything, which looks like a failure and is none. */
function compileUnlessLost(gl: WebGL2RenderingContext, variant: number): Program {
  try {
    return compile(gl, variant);
  } catch (error) {
    if (!gl.isContextLost()) throw error;
    return { variant, handle: null, set: {}, view: -1, role: 0 };
  }
}

/** The shader variants, each compiled when it is first needed. */
export class Programs {
  private readonly compiled: Program[] = [];
  private readonly chosen = new Map<number, Program>();

  constructor(private readonly gl: WebGL2RenderingContext) {}

  /** A program with at least these features. Compiling one changes GL's current program. */
  get(variant: number): Program {
    let program = this.chosen.get(variant);
    if (!program) this.chosen.set(variant, (program = this.choose(variant)));
    return program;
  }

  delete(): void {
    for (const { handle } of this.compiled) this.gl.deleteProgram(handle);
  }

  private choose(variant: number): Program {
    if (this.compiled.length >= MAX_VARIANTS && variant !== STENCIL_ONLY) {
      const isSuperset = (other: number): boolean => (other & variant) === variant && (other & ~variant & ~EVERY_USE) === 0;
      // The costliest features have the highest bits.
      const [leanest] = this.compiled.filter((program) => isSuperset(program.variant)).sort((a, b) => a.variant - b.variant);
      if (leanest) return leanest;
      variant = EVERY_USE | (variant & READS_DESTINATION);
    }
    const program = compileUnlessLost(this.gl, variant);
    this.compiled.push(program);
    return program;
  }
}
