import { Button } from 'nixie-ui/widgets';

interface Change {
  apply(): void;
  revert(): void;
}

const done: Change[] = [];
let undone: Change[] = [];

export const undoButton = new Button({ label: 'Undo', disabled: true });
export const redoButton = new Button({ label: 'Redo', disabled: true });

/** Makes a change that can be undone. What was undone before can no longer be redone. */
export function perform(change: Change): void {
  undone = [change];
  redo();
}

export const undo = (): void => move(done, undone)?.revert();
export const redo = (): void => move(undone, done)?.apply();

function move(from: Change[], to: Change[]): Change | undefined {
  const change = from.pop();
  if (change) to.push(change);
  undoButton.disabled = done.length === 0;
  redoButton.disabled = undone.length === 0;
  return change;
}

undoButton.on('activate', undo);
redoButton.on('activate', redo);
