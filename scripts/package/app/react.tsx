import type { ShapeGroup } from 'nixie-ui';
import { Canvas, component, Group, Rect } from 'nixie-ui/react';
import { Button } from 'nixie-ui/widgets';
import { StrictMode, useEffect, useRef, useState, version } from 'react';
import { createRoot } from 'react-dom/client';

const PushButton = component(Button);

function App() {
  const [fills, setFills] = useState(['red', 'blue']);
  const group = useRef<ShapeGroup>(null);
  const pressed = fills[0] === 'blue';
  useEffect(() => {
    document.title = `${parseInt(version)}: ${group.current?.children.map(({ name }) => name)}`;
  });
  return (
    <Canvas width={320} height={200}>
      <PushButton
        x={20}
        y={20}
        label={pressed ? 'Pressed' : 'Press'}
        onActivate={() => setFills(['blue', 'red'])}
      />
      <Group ref={group} y={100}>
        {fills.map((fill) => (
          <Rect key={fill} name={fill} width={50} height={50} fill={fill} />
        ))}
      </Group>
    </Canvas>
  );
}

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
