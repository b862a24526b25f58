import { V, type Window } from 'nixie-ui';
import { Camera, Canvas, component, Ellipse, Group, Rect, Text } from 'nixie-ui/react';
import * as widgets from 'nixie-ui/widgets';
import { useEffect, useRef, useState } from 'react';
import { accents, fontFamily, palette } from '../../palette.js';

const Card = component(widgets.Card);
const Slider = component(widgets.Slider);

const theme = { ...widgets.darkTheme, fontFamily, surface: palette.panel, accent: palette.amber };
const START = { Housing: 90, Food: 55, Travel: 35, Savings: 45, Books: 15 };

interface Item {
  label: string;
  amount: number;
  color: string;
}

const totalOf = (items: Item[]) => items.reduce((sum, { amount }) => sum + amount, 0);

function Ring({ items }: { items: Item[] }) {
  const [hovered, setHovered] = useState<string | null>(null);
  const total = totalOf(items);
  const angleBefore = (index: number) => (totalOf(items.slice(0, index)) / total - 0.25) * 2 * Math.PI;
  const shown = items.find(({ label }) => label === hovered) ?? { label: 'In all', amount: total };
  const centred = { x: -80, width: 160, align: 'center', fontFamily } as const;
  return (
    <Group x={470} y={165}>
      {items.map(({ label, color }, i) => (
        <Ellipse
          key={label}
          radiusX={label === hovered ? 160 : 150}
          radiusY={label === hovered ? 160 : 150}
          innerRadius={100}
          startAngle={angleBefore(i) + 0.01}
          endAngle={angleBefore(i + 1) - 0.01}
          fill={color}
          onPointerEnter={() => setHovered(label)}
          onPointerLeave={() => setHovered(null)}
        />
      ))}
      <Text
        {...centred}
        y={-36}
        fontSize={44}
        fontWeight={600}
        fill={palette.text}
        text={`${shown.amount}`}
      />
      <Text {...centred} y={18} fontSize={15} fill={palette.muted} text={shown.label} />
    </Group>
  );
}

function Ranking({ items }: { items: Item[] }) {
  return items
    .toSorted((a, b) => b.amount - a.amount)
    .map(({ label, amount, color }, place) => (
      <Group key={label} x={690} y={30 + place * 58}>
        <Text text={`${place + 1}  ${label}`} fontFamily={fontFamily} fontSize={15} fill={palette.text} />
        <Rect y={26} width={200} height={8} radius={4} fill={palette.line} />
        <Rect y={26} width={amount * 2} height={8} radius={4} fill={color} />
      </Group>
    ));
}

export function Budget({ renderer, onReady }: { renderer: Window['renderer']; onReady(win: Window): void }) {
  const win = useRef<Window>(null);
  useEffect(() => onReady(win.current as Window), [onReady]);
  const [amounts, setAmounts] = useState(START);
  const items = Object.entries(amounts).map(([label, amount], i) => ({ label, amount, color: accents[i] }));
  return (
    <Canvas ref={win} renderer={renderer} background={palette.night} label="Budget">
      <Camera center={V(445, 165)} zoomable={false}>
        <Card width={250} theme={theme}>
          {items.map(({ label, amount }) => (
            <Slider
              key={label}
              label={label}
              min={5}
              value={amount}
              onChange={({ value }) => setAmounts({ ...amounts, [label]: value })}
            />
          ))}
        </Card>
        <Ring items={items} />
        <Ranking items={items} />
      </Camera>
    </Canvas>
  );
}
