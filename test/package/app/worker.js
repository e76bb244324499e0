import { drawWithEveryEntry } from './every-entry.js';

drawWithEveryEntry(() => new OffscreenCanvas(100, 60)).then(postMessage, reportError);
