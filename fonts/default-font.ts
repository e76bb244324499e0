import { ROBOTO_BASE64 } from './default-font-data.js';

function decodeBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/**
 * Roboto Regular as a WOFF file of 86 kB: Latin, Greek and Cyrillic, under the Apache License 2.0.
 * Load it with `vg.createFont('sans', defaultFont)`.
 */
export const defaultFont: Uint8Array = /* @__PURE__ */ decodeBase64(ROBOTO_BASE64);
