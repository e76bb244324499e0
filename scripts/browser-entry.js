// What dist/attovg.browser.js holds.
export * from '../index.ts';
export { defaultFont } from '../fonts/default-font.ts';
