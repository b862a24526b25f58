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
  Drawing: [],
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
  Widgets: [],
  '7GUIs': [],
};

export const pages = Object.values(sections).flat();
