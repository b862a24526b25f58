import { P, ShapeGroup, ShapeRect, ShapeText, Window } from 'nixie-ui';
import { readout, toggle } from '../controls.js';
import { fontFamily, palette } from '../palette.js';
import { show, stage } from '../stage.js';
import { signals } from './plot/signals.js';
import { Trace } from './plot/trace.js';

/** A sample is one pixel wide. */
const SAMPLES_A_SECOND = 120;
const PAPER = { x: 20, y: 20, width: 800, height: 516 };
const LANE = 160;

const win = new Window({ ...stage, width: 1000, height: 556, background: palette.night });
const panel = new ShapeGroup({ ...PAPER, radius: 10, background: palette.panel });
// Scrolling moves this group, whose cache is copied: only the newest samples are painted.
const paper = new ShapeGroup();
const ruler = new ShapeGroup({ cache: false });
paper.push(ruler);
panel.push(paper);
win.push(panel);

const lanes = signals.map((signal, i) => {
  const middle = 8 + (i + 0.5) * LANE;
  const trace = new Trace(signal.color, PAPER.width);
  const style = { x: PAPER.x + PAPER.width + 24, fontFamily, fontWeight: 600 };
  const figure = new ShapeText({ ...style, y: middle + 8, fontSize: 30, fill: palette.text });
  win.push(
    new ShapeText({ ...style, y: middle - 14, text: signal.name, fontSize: 13, fill: signal.color }),
    figure,
  );
  paper.push(trace);
  return { signal, middle, trace, figure };
});

function markSecond(x: number, second: number): void {
  const mark = new ShapeGroup({ x, cache: false });
  const text = `${second} s`;
  mark.push(
    new ShapeRect({ width: 1, height: PAPER.height, fill: palette.line }),
    new ShapeText({ x: 7, y: PAPER.height - 22, text, fontFamily, fontSize: 11, fill: palette.muted }),
  );
  ruler.push(mark);
  if (ruler.children[0].x < x - PAPER.width - SAMPLES_A_SECOND) ruler.popBottom();
}

let samples = 0;
function takeSample(): void {
  const [x, seconds] = [samples, samples / SAMPLES_A_SECOND];
  if (Number.isInteger(seconds)) markSecond(x, seconds);
  for (const { signal, middle, trace, figure } of lanes) {
    const level = signal.level(seconds);
    trace.append(P(x, middle - level * LANE * 0.42));
    if (samples % 40 === 0) figure.text = signal.format(level);
  }
  paper.x = PAPER.width - 12 - samples++;
}
while (samples < PAPER.width) takeSample();

const [showSamples, showPainted, showRate, showTime] = [
  'Samples',
  'Shapes painted',
  'Frames a second',
  'Frame time',
].map(readout);
const stream = () =>
  win.run({
    step: 1000 / SAMPLES_A_SECOND,
    update: takeSample,
    draw(_, { frame, fps, frameTime }) {
      if (frame % 15 !== 2) return;
      showSamples(samples * lanes.length);
      showPainted(win.stats.shapesPainted);
      showRate(Math.round(fps));
      showTime(`${frameTime.toFixed(1)} ms`);
    },
  });

let loop: ReturnType<typeof stream> | undefined;
toggle('Streaming', true, (on) => {
  loop?.stop();
  if (on) loop = stream();
});
toggle('Show repaints', false, (on) => (win.showRepaints = on));
await show(win);
