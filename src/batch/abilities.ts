import type { BackendAbilities, Params } from '../params.js';

/** What the core may send to a backend. */
export type Abilities = Required<BackendAbilities>;

/**
 * A backend that wraps another may pass on its flags without its methods, so both have to be there.
 */
export function readAbilities(params: Params, declared: BackendAbilities): Abilities {
  return {
    maxTextureSize: declared.maxTextureSize,
    scaledMasks: declared.scaledMasks === true,
    morePaints: declared.morePaints === true,
    unions: declared.unions === true && params.renderUnion !== undefined,
    prefersMasks: declared.prefersMasks === true,
    layers:
      declared.layers === true &&
      params.renderTarget !== undefined &&
      params.renderFilter !== undefined,
    blurredBoxes: declared.blurredBoxes === true,
    blendModes: declared.blendModes === true,
    ellipses: declared.ellipses === true,
    repeatedBoxes: declared.repeatedBoxes === true,
  };
}
