import { HEIGHT, WIDTH } from '../scenes/tools.js';

/** The Canvas 2D API, in Chrome or in Node. The font 'bench' must be loaded. */
export function canvasRenderer(context, Path2D) {
  const vg = {
    save: () => context.save(),
    restore: () => context.restore(),
    translate: (x, y) => context.translate(x, y),
    rotate: (angle) => context.rotate(angle),
    scale: (x, y) => context.scale(x, y),
    beginPath: () => context.beginPath(),
    moveTo: (x, y) => context.moveTo(x, y),
    lineTo: (x, y) => context.lineTo(x, y),
    bezierTo: (x1, y1, x2, y2, x, y) => context.bezierCurveTo(x1, y1, x2, y2, x, y),
    closePath: () => context.closePath(),
    rect: (x, y, width, height) => context.rect(x, y, width, height),
    roundedRect: (x, y, width, height, radius) => context.roundRect(x, y, width, height, radius),
    circle: (x, y, radius) => context.arc(x, y, radius, 0, 2 * Math.PI),
    fillColor: (color) => (context.fillStyle = color),
    fillPaint: (paint) => (context.fillStyle = paint),
    strokeColor: (color) => (context.strokeStyle = color),
    strokeWidth: (width) => (context.lineWidth = width),
    lineJoin: (join) => (context.lineJoin = join),
    linearGradient(x0, y0, x1, y1, from, to) {
      const gradient = context.createLinearGradient(x0, y0, x1, y1);
      gradient.addColorStop(0, from);
      gradient.addColorStop(1, to);
      return gradient;
    },
    fill: (path) => (typeof path === 'object' ? context.fill(path) : context.fill()),
    stroke: (path) => (path ? context.stroke(path) : context.stroke()),
    scissor(x, y, width, height) {
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
    },
    fontSize: (size) => (context.font = `${size}px bench`),
    text: (x, y, text) => context.fillText(text, x, y),
  };
  // Unhinted, at sub-pixel positions, like the others.
  context.textRendering = 'geometricPrecision';
  return {
    vg,
    rgba: (r, g, b, a) => `rgba(${r},${g},${b},${a / 255})`,
    pathFromSvg: (data) => new Path2D(data),
    begin() {
      // Clearing it all lets a canvas that records its calls drop the old ones.
      context.clearRect(0, 0, WIDTH, HEIGHT);
      context.fillStyle = 'white';
      context.fillRect(0, 0, WIDTH, HEIGHT);
      context.save();
    },
    end: () => context.restore(),
    finish: () => context.getImageData(0, 0, 1, 1),
    pixels: () => context.getImageData(0, 0, WIDTH, HEIGHT).data,
  };
}
