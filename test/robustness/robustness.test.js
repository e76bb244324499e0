// One file, so that the suites share a Chrome. Pick one with -t.
import { describe } from 'vitest';

describe('frames', () => import('./frames.suite.js'));
describe('wild input', () => import('./wild.suite.js'));
describe('random calls', () => import('./sequences.suite.js'));
