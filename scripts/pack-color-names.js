import names from 'color-name';

/** A rollup plugin that ships color-name's table as two strings, which compress better than its 148 arrays. */
export const packColorNames = {
  name: 'pack-color-names',
  transform(_code, id) {
    if (!/node_modules[\\/]color-name[\\/]/.test(id)) return null;
    const hex = Buffer.from(Object.values(names).flat()).toString('hex');
    const entry = `(name, i) => [name, [0, 2, 4].map((at) => parseInt('${hex}'.substr(6 * i + at, 2), 16))]`;
    return { code: `export default /* @__PURE__ */ (() => Object.fromEntries('${Object.keys(names)}'.split(',').map(${entry})))();`, map: { mappings: '' } };
  },
};
