// Times saving and loading a drawing, and one of ten times the shapes. docs/saving.md has the figures.
import { fromJSON, toJSON } from 'nixie-ui';
import { largeDrawing } from '../test/document/large-drawing.js';

const ROUNDS = 5;

function medianTime(work: () => unknown): string {
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return `${times.sort((a, b) => a - b)[ROUNDS >> 1].toFixed(0)} ms`;
}

for (const count of [10_000, 100_000]) {
  const drawing = largeDrawing(count);
  const save = () => JSON.stringify(toJSON(drawing));
  const saved = save();
  if (JSON.stringify(fromJSON(saved)) !== saved) throw new Error('The drawing did not come back whole.');
  const size = `${(saved.length / 1e6).toFixed(1)} MB`;
  console.log(
    `${count} shapes, ${size}: save ${medianTime(save)}, load ${medianTime(() => fromJSON(saved))}`,
  );
}
