import type { Size } from '../../toolkit/layout.js';

/** One frame to draw. */
export interface Job extends Size {
  readonly code: string;
  readonly dpr: number;
  /** In seconds. */
  readonly time: number;
}

export interface Problem {
  readonly message: string;
  /** From 1, where the browser tells. */
  readonly line?: number;
}

/** A job is answered with 'running', then with 'ran' when the code returns, and then with a picture or a problem. */
export type Reply =
  | { readonly type: 'running' | 'ran' }
  | { readonly type: 'picture'; readonly bitmap: ImageBitmap }
  | { readonly type: 'problem'; readonly problem: Problem };
