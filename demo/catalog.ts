/** A page of the gallery. Its program is `pages/<id>.ts`. */
interface Page {
  id: string;
  title: string;
  summary: string;
}

/** To add a page, write its program and list it here. */
export const sections: Record<string, Page[]> = {
  'The scene': [
    {
      id: 'whiteboard',
      title: 'A whiteboard',
      summary:
        'Draw, connect and write; it is saved in your browser. Scroll or hold Space to pan, and Ctrl-scroll or pinch to zoom.',
    },
    {
      id: 'dirty',
      title: 'Redraw only what is dirty',
      summary:
        'Thousands of shapes, a few of them live. Drag a panel: it is copied from its cache, and none of its shapes is painted.',
    },
    {
      id: 'hits',
      title: 'What did I click?',
      summary:
        'Hits follow the true outline, through holes, clips and rotations. Each list runs from the window to the topmost shape.',
    },
    {
      id: 'million',
      title: 'A million shapes',
      summary:
        'Each hexagon is a shape of its own. Drag to pan and scroll to zoom. Click or Shift-drag to select, then drag the selection.',
    },
  ],
  Drawing: [
    {
      id: 'drawing',
      title: 'Shapes and paints',
      summary:
        'What a shape can be, and be painted with. Drag for more, and scroll to zoom in: curves and text stay sharp.',
    },
    {
      id: 'paint',
      title: 'A paint program',
      summary:
        'The paper is one raster. Each dab repaints only its own rectangle, and the thumbnail shows the same pixels live.',
    },
    {
      id: 'svg',
      title: 'SVG in and out',
      summary:
        'Drop an SVG file here. It becomes ordinary shapes: point at a part for its name, and scroll to zoom in on it.',
    },
    {
      id: 'counties',
      title: 'The counties of the US',
      summary:
        'Each of 3,142 counties is a path, hit by its true outline. Point at one for its name; drag to pan and scroll to zoom.',
    },
  ],
  'Input and the loop': [
    {
      id: 'input',
      title: 'Input inspector',
      summary:
        'Everything the window knows of mouse, pen, fingers and keys. The tokens use listeners; the rest is polled in a loop that sleeps.',
    },
    {
      id: 'plot',
      title: 'A streaming plot',
      summary:
        'Three signals at 120 samples a second. The paper scrolls by a copy of its cache, and only the newest points are painted.',
    },
    {
      id: 'life',
      title: 'Life on a raster',
      summary:
        "Conway's Game of Life, a pixel for each cell, uploaded thirty times a second. Draw on it to add cells.",
    },
    {
      id: 'asteroids',
      title: 'Asteroids',
      summary:
        'A game on the fixed-step loop, with tweens for its sparks. Left and Right turn, Up thrusts and Space fires.',
    },
  ],
  Widgets: [
    {
      id: 'widgets',
      title: 'Widget gallery',
      summary:
        'Every widget, drawn on the canvas and laid out by flexbox. All of it works by keyboard, and is mirrored for screen readers.',
    },
    {
      id: 'dashboard',
      title: 'A dashboard',
      summary:
        'A table of a million orders beside a chart of those that are selected. Sort, resize and copy; only the cells in view exist.',
    },
  ],
  Frameworks: [
    {
      id: 'react',
      title: 'React',
      summary:
        'One piece of React state drives the sliders, the ring and the ranking. Move a slider, or point at a slice.',
    },
  ],
  '7GUIs': [
    {
      id: 'counter',
      title: 'Counter',
      summary:
        'The first of the seven tasks in 7GUIs, the benchmark for GUI toolkits by Eugen Kiss. A loop polls the button.',
    },
    {
      id: 'temperature',
      title: 'Temperature Converter',
      summary: 'Data that flows both ways: type a number in either field. A 7GUIs task by Eugen Kiss.',
    },
    {
      id: 'flights',
      title: 'Flight Booker',
      summary:
        'Constraints between widgets: only dates that make sense can be booked. A 7GUIs task by Eugen Kiss.',
    },
    {
      id: 'timer',
      title: 'Timer',
      summary:
        'Time and the user change the same state. Once the gauge is full, the window is idle. A 7GUIs task by Eugen Kiss.',
    },
    {
      id: 'crud',
      title: 'CRUD',
      summary: 'Create, update and delete the entries of a filtered list. A 7GUIs task by Eugen Kiss.',
    },
    {
      id: 'circles',
      title: 'Circle Drawer',
      summary:
        'Click to draw a circle, and right-click one to adjust its diameter. Both can be undone. A 7GUIs task by Eugen Kiss.',
    },
    {
      id: 'cells',
      title: 'Cells',
      summary:
        'Double-click a cell, or just type. Formulas take + - * /, SUM, AVERAGE, PRODUCT, COUNT, MIN and MAX. A 7GUIs task by Eugen Kiss.',
    },
  ],
};

export const pages = Object.values(sections).flat();
