import MagicString from 'magic-string';

// twgl.js's createProgram also finds shaders in script tags, links in the background, places attributes, sets up transform
// feedback and lists a failed shader line by line. attovg gives it two minified strings and an error callback. These are the
// expressions that reach the rest, each with what it then comes to.
const KNOWN = {
  'getProgramOptions(opt_attribs, opt_locations, opt_errorCallback);\n  const shaderSet = new Set(shaders);': 'opt_attribs;\n  let shaderSet;',
  'getProgramOptions(programOptions);\n\n  for': 'programOptions;\n\n  for',
  'if (progOptions.callback) {\n    waitFor': 'if (false) {\n    waitFor',
  'const elem = getElementById(shader);\n      const src': 'const elem = null;\n      const src',
  'prepShaderSource(src).shaderSource': 'src',
  'Object.entries(attribLocations).forEach(([attrib, loc]) => gl.bindAttribLocation(program, loc, attrib));': '',
  'if (!notThese.has(shader)) {': 'if (true) {',
  'let varyings = transformFeedbackVaryings;': 'let varyings;',
  'prepShaderSource(gl.getShaderSource(shader))': '{}',
  '`${addLineNumbersWithError(shaderSource, lastError, lineOffset)}\\nError compiling ${glEnumToString(gl, shaderType)}: ${lastError}`': 'lastError',
};

/** A rollup plugin that lets it shake those parts out. */
export const trimTwgl = {
  name: 'trim-twgl',
  transform(code, id) {
    if (!id.endsWith('twgl-full.module.js')) return null;
    const edited = new MagicString(code);
    for (const [text, value] of Object.entries(KNOWN)) {
      if (code.split(text).length !== 2) throw new Error(`twgl.js no longer has ${text} once: revise scripts/trim-twgl.js`);
      edited.replace(text, value);
    }
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
};
