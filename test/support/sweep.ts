import { inject } from 'vitest';

declare module 'vitest' {
  interface ProvidedContext {
    isSweep?: boolean;
  }
}

/** Whether this is `npm run test:sweep`, in which the slowest random tests go on for longer than in `npm test`. */
export const isSweep = !!inject('isSweep');
