import type { Window } from 'nixie-ui';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { scaleStageTo, show, stage } from '../stage.js';
import { Budget } from './react/budget.js';

scaleStageTo(940);
const win = await new Promise<Window>((onReady) =>
  createRoot(stage.parent).render(createElement(Budget, { renderer: stage.renderer, onReady })),
);
await show(win);
