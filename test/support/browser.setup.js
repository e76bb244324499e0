// Runs before each test file.
import { expect } from 'vitest';
import { toMatchBaseline } from '../../screenshot/matcher.js';

expect.extend({ toMatchBaseline });
