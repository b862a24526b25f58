/** Path data in a box of 24 by 24. */
export const icons = {
  bold: 'M7 5h6a3.5 3.5 0 0 1 0 7H7zM7 12h7a3.5 3.5 0 0 1 0 7H7z',
  italic: 'M10 5h8M6 19h8M14 5l-4 14',
  underline: 'M7 4v7a5 5 0 0 0 10 0V4M5 20h14',
  undo: 'M8 4L4 8l4 4M4 8h10a5.5 5.5 0 0 1 0 11h-4',
  redo: 'M16 4l4 4l-4 4M20 8H10a5.5 5.5 0 0 0 0 11h4',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  rows: 'M4 6h16M4 10h16M4 14h16M4 18h16',
  plus: 'M12 5v14M5 12h14',
  folder: 'M3 5h6l2 3h10v11H3z',
  square: 'M5 5h14v14H5z',
  text: 'M5 7V5h14v2M12 5v14M9 19h6',
};
