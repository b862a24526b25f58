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
  ],
  Drawing: [],
  'Input and the loop': [],
  Widgets: [],
  '7GUIs': [],
};

export const pages = Object.values(sections).flat();
