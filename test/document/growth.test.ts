import { clone, fromJSON } from 'nixie-ui';
import { expect, test } from 'vitest';
import { countWork } from '../support/count-work.js';
import { largeDrawing } from './large-drawing.js';

test('ten times the shapes take ten times the work to save, load and clone', async () => {
  const workFor = async (count: number) => {
    const drawing = largeDrawing(count);
    const saved = JSON.stringify(drawing);
    return [
      await countWork(() => JSON.stringify(drawing)),
      await countWork(() => fromJSON(saved)),
      await countWork(() => clone(drawing)),
    ];
  };
  const [few, many] = [await workFor(200), await workFor(2000)];
  for (const [i, work] of many.entries()) expect(work / few[i]).toBeCloseTo(10, 0);
});
