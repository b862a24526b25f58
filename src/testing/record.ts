import type { InputRecord, Window } from '../index.js';

/**
 * Starts to record a window's input, in a browser or headless. The function returned stops, and gives the
 * records, timed from the start. They survive JSON, as files are left out, and `replay` takes them.
 */
export function record(win: Window): () => InputRecord[] {
  const records: InputRecord[] = [];
  let start = win.closed ? undefined : win.clock.now();
  const stop = win.filter((input) => {
    const time = input.time ?? win.clock.now();
    const plain = 'files' in input ? { ...input, files: [] } : input;
    records.push({ ...structuredClone(plain), time: Math.max(time - (start ??= time), 0) });
    return input;
  });
  return () => {
    stop();
    return [...records];
  };
}
