export { assertMatchesBaseline, type BaselineOptions } from './baseline.js';
export { closeBrowser } from './browser.js';
export type { Picture, Tolerance } from './compare.js';
export { toMatchBaseline } from './matcher.js';
export { renderScene, type RenderOptions } from './render.js';
export type { Scene, SceneInfo } from './scene.js';
