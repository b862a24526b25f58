import { observe, toJSON, type Shape } from 'nixie-ui';
import type { Editor } from 'nixie-ui/editor';
import { Label } from 'nixie-ui/widgets';
import { download } from '../../download.js';
import type { Notice } from './controls.js';
import { readBoard, replaceBoard } from './files.js';

const KEY = 'nixie-whiteboard';
const DELAY_MS = 400;

/** Fills the board from the browser's storage, or else with `example`, and keeps it saved. Returns the status label. */
export function autosave({ target: board, history }: Editor, example: () => Shape[], notice: Notice): Label {
  const status = new Label({ tone: 'muted', align: 'end', maxLines: 1, grow: 1, basis: 0, margin: [0, 8] });
  /** The text that this tab last read or wrote. Nothing else is ever overwritten unasked. */
  let known: string | null = null;
  let hasFailed = false;
  let timer: number | undefined;

  function fail(message: string, actions?: Record<string, () => void>): void {
    if (!hasFailed) notice.show(message, actions);
    hasFailed = true;
    status.set({ label: 'Not saved', tone: 'danger', visible: true, basis: 80 });
  }

  function leaveAlone(stored: string, reason: string): void {
    fail(`${reason} It is left as it is, and changes here are not saved.`, {
      'Download it': () => download('recovered.json', new Blob([stored])),
      'Replace it': () => {
        notice.hide();
        [known, hasFailed] = [stored, false];
        save();
      },
    });
  }

  function save(): void {
    clearTimeout(timer);
    timer = undefined;
    try {
      const stored = localStorage.getItem(KEY);
      if (stored !== null && stored !== known) return leaveAlone(stored, 'Another tab has saved a board.');
      const text = JSON.stringify(toJSON(board));
      localStorage.setItem(KEY, text);
      if (hasFailed) notice.hide();
      [known, hasFailed] = [text, false];
      status.set({ label: 'Saved', tone: 'muted' });
    } catch (error) {
      fail(`The board could not be saved in this browser. Save it as a file. ${(error as Error).message}`);
    }
  }

  let stored: string | null = null;
  try {
    stored = localStorage.getItem(KEY);
    replaceBoard(board, stored === null ? example() : readBoard(stored));
    known = stored;
  } catch (error) {
    replaceBoard(board, example());
    if (stored === null) fail(`This browser keeps nothing for this page. ${(error as Error).message}`);
    else leaveAlone(stored, `The saved board could not be read. ${(error as Error).message}`);
  }

  history.clear();
  observe(board, () => {
    timer ??= window.setTimeout(save, DELAY_MS);
    if (!hasFailed) status.label = 'Saving…';
  });
  const flush = () => timer !== undefined && save();
  addEventListener('pagehide', flush);
  document.addEventListener('visibilitychange', flush);
  return status;
}
