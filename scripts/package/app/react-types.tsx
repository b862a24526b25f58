// Only compiled: props and events are typed by the class.
import { component, Rect, Text } from 'nixie-ui/react';
import { Slider } from 'nixie-ui/widgets';

const Volume = component(Slider);

export const elements = [
  <Volume onChange={({ value }) => value.toFixed()} defaultValue={1} />,
  <Rect
    onDragEnd={({ cancelled }) => cancelled}
    onPointerDown={({ button }) => button}
    ref={(rect) => void rect?.radius}
  />,
  // @ts-expect-error -- Not an option of a rectangle.
  <Rect text="a" />,
  // @ts-expect-error -- Only groups have children.
  <Text>a</Text>,
];
