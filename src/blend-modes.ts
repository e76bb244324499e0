// The blend modes of CSS Compositing and Blending, on straight colours from 0 to 1. The software
// backend and colour glyphs share them.
import type { BlendMode } from './params.js';

type Rgb = Float64Array;
/** Writes the blend of a source colour over a backdrop colour into `result`. */
export type Mixer = (backdrop: Rgb, source: Rgb, result: Rgb) => void;

function eachChannel(mix: (backdrop: number, source: number) => number): Mixer {
  return (backdrop, source, result) => {
    for (let i = 0; i < 3; i++) result[i] = mix(backdrop[i], source[i]);
  };
}

function screen(backdrop: number, source: number): number {
  return backdrop + source - backdrop * source;
}

function hardLight(backdrop: number, source: number): number {
  return source <= 0.5 ? 2 * source * backdrop : screen(backdrop, 2 * source - 1);
}

function softLight(backdrop: number, source: number): number {
  if (source <= 0.5) return backdrop - (1 - 2 * source) * backdrop * (1 - backdrop);
  const isDark = backdrop <= 0.25;
  const lit = isDark ? ((16 * backdrop - 12) * backdrop + 4) * backdrop : Math.sqrt(backdrop);
  return backdrop + (2 * source - 1) * (lit - backdrop);
}

function colorDodge(backdrop: number, source: number): number {
  return backdrop === 0 ? 0 : Math.min(1, backdrop / (1 - source));
}

function colorBurn(backdrop: number, source: number): number {
  return backdrop === 1 ? 1 : 1 - Math.min(1, (1 - backdrop) / source);
}

const leastChannel = (color: Rgb): number => Math.min(color[0], color[1], color[2]);
const mostChannel = (color: Rgb): number => Math.max(color[0], color[1], color[2]);
const luminosity = (color: Rgb): number => 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2];

/** Takes the hue of one colour, the saturation of another and the luminosity of a third. */
function combine(hueOf: Rgb, saturationOf: Rgb, luminosityOf: Rgb, result: Rgb): void {
  const range = mostChannel(hueOf) - leastChannel(hueOf);
  const stretch = range > 0 ? (mostChannel(saturationOf) - leastChannel(saturationOf)) / range : 0;
  const grey = luminosity(luminosityOf);
  const ownGrey = luminosity(hueOf);
  for (let i = 0; i < 3; i++) result[i] = (hueOf[i] - ownGrey) * stretch;
  // A colour that has left the range is drawn towards its grey until it is back.
  let share = 1;
  if (grey + leastChannel(result) < 0) share = grey / -leastChannel(result);
  if (grey + mostChannel(result) > 1) share = Math.min(share, (1 - grey) / mostChannel(result));
  for (let i = 0; i < 3; i++) result[i] = grey + share * result[i];
}

export const MIXERS: Record<BlendMode, Mixer> = {
  multiply: eachChannel((backdrop, source) => backdrop * source),
  screen: eachChannel(screen),
  overlay: eachChannel((backdrop, source) => hardLight(source, backdrop)),
  darken: eachChannel(Math.min),
  lighten: eachChannel(Math.max),
  'color-dodge': eachChannel(colorDodge),
  'color-burn': eachChannel(colorBurn),
  'hard-light': eachChannel(hardLight),
  'soft-light': eachChannel(softLight),
  difference: eachChannel((backdrop, source) => Math.abs(backdrop - source)),
  exclusion: eachChannel((backdrop, source) => backdrop + source - 2 * backdrop * source),
  hue: (backdrop, source, result) => combine(source, backdrop, backdrop, result),
  saturation: (backdrop, source, result) => combine(backdrop, source, backdrop, result),
  color: (backdrop, source, result) => combine(source, source, backdrop, result),
  luminosity: (backdrop, source, result) => combine(backdrop, backdrop, source, result),
};
