/** The first glyph of each document in the `SVG ` table. */
export function svgGlyphs(svg: DataView | undefined): number[] {
  if (!svg) return [];
  const list = svg.getUint32(2);
  return Array.from({ length: svg.getUint16(list) }, (_, i) => svg.getUint16(list + 2 + 12 * i));
}
