import { icons as common } from '../widgets/icons.js';

/** Path data in a box of 24 by 24. Those with a capital are for a tool, and for the layers that it makes. */
export const icons = {
  ...common,
  Select: 'M5 4l14 6.5l-6 2.5l-2.5 6z',
  Pan: 'M12 3v18M3 12h18M9.5 5.5L12 3l2.5 2.5M9.5 18.5L12 21l2.5-2.5M5.5 9.5L3 12l2.5 2.5M18.5 9.5L21 12l-2.5 2.5',
  Note: 'M4 4h16v10l-6 6H4zM20 14h-6v6',
  Rectangle: 'M6 6h12a3 3 0 0 1 3 3v6a3 3 0 0 1-3 3H6a3 3 0 0 1-3-3V9a3 3 0 0 1 3-3z',
  Ellipse: 'M4 12a8 8 0 0 1 16 0a8 8 0 0 1-16 0z',
  Diamond: 'M12 3l9 9l-9 9l-9-9z',
  Text: common.text,
  Pen: 'M3 16c3-8 7-12 8-10s-4 10-1 11s5-7 7-6s0 6 4 5',
  Connector: 'M4 19c9 0 4-12 16-12M16 3l4 4l-4 4',
  image: 'M4 5h16v14H4zM4 16l5-5l7 8M15 9.5h.5',
  lock: 'M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3',
  sliders: 'M4 8h16M4 16h16M9 5v6M15 13v6',
  layers: 'M12 4l9 5l-9 5l-9-5zM3 15l9 5l9-5',
  arrange: 'M4 4v16M8 6h12v4H8zM8 14h7v4H8z',
  fit: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  minus: 'M5 12h14',
};
