import { describe, expect, test } from 'vitest';
import { expectFocus, expectLabels, expectState, expectTexts, expectValue, openTask } from './support.js';

describe('by keyboard alone', () => {
  test('Counter', async () => {
    const { get, press, expectAccessible } = await openTask('counter');
    await press('Tab', '7');
    await expectValue(get('textbox', 'Total'), '0');
    await press('Tab', 'Enter', 'Space', 'Enter');
    await expectFocus(get('button', 'Count'));
    await expectValue(get('textbox', 'Total'), '3');
    await expectAccessible();
  });

  test('Temperature Converter', async () => {
    const { get, press, type, expectAccessible } = await openTask('temperature');
    const [celsius, fahrenheit] = [get('textbox', 'Celsius'), get('textbox', 'Fahrenheit')];
    await expectValue(fahrenheit, '');
    await press('Tab');
    await type('100');
    await expectValue(fahrenheit, '212');
    await type('x');
    await expectState(celsius, 'invalid', 'true');
    await expectValue(fahrenheit, '212');
    await expectAccessible();
    await press('Tab');
    await type('-40');
    await expectValue(celsius, '-40');
    await expectState(celsius, 'invalid', null);
    await press('ControlOrMeta+a', 'Backspace');
    await expectValue(fahrenheit, '');
    await expectValue(celsius, '-40');
  });

  test('Flight Booker', async () => {
    const { get, press, type, expectAccessible } = await openTask('flights');
    const [start, back, book] = [
      get('textbox', 'Start date'),
      get('textbox', 'Return date'),
      get('button', 'Book'),
    ];
    await expectValue(back, await start.inputValue());
    await expectState(back, 'disabled', 'true');
    await press('Tab', 'Tab');
    await type('29.02.2127');
    await expectState(start, 'invalid', 'true');
    await expectState(book, 'disabled', 'true');
    await expectAccessible();
    await press('Backspace', '8', 'Tab', 'Enter');
    await expectTexts(get('dialog').getByText('You have'), 'You have booked a one-way flight on 29.02.2128.');
    await expectAccessible();
    await press('Enter');
    await expectFocus(book);

    await press('Shift+Tab', 'Shift+Tab', 'Enter', 'ArrowDown');
    await expectAccessible();
    await press('Enter', 'Tab', 'Tab');
    await type('28.02.2128');
    await expectTexts(get('status'), 'The return is before the start.');
    await expectState(book, 'disabled', 'true');
    await press('ControlOrMeta+a');
    await type('29.02.2128');
    await press('Tab', 'Space');
    await expectTexts(
      get('dialog').getByText('You have'),
      'You have booked a return flight on 29.02.2128, back on 29.02.2128.',
    );
  });

  test('Timer', async () => {
    const { demo, page, get, press, expectAccessible } = await openTask('timer');
    const gauge = get('progressbar', 'Elapsed time');
    const elapsed = async () => parseFloat((await get('timer').textContent())!);
    await expect.poll(elapsed).toBeGreaterThan(0);
    await press('Tab', 'Home', 'Tab', 'Enter');
    await expectState(get('slider', 'Duration'), 'valuenow', '0');
    await expectTexts(get('timer'), '0.0 s');
    // A longer duration sets it going again, and it stops there.
    await press('Shift+Tab', 'ArrowRight');
    await expectTexts(get('timer'), '0.5 s');
    await expectState(gauge, 'valuenow', '1');
    await expectAccessible();
    const frames = await demo.evaluate((win) => win.stats.frames);
    await page.waitForTimeout(200);
    expect(await demo.evaluate((win) => win.stats.frames)).toBe(frames);
    await press('End');
    await expect.poll(elapsed).toBeGreaterThan(0.5);
  });

  test('CRUD', async () => {
    const { get, press, type, expectAccessible } = await openTask('crud');
    const people = get('listbox', 'People').getByRole('option');
    await expectLabels(people, 'Darwin, Charles', 'Montgolfier, Joseph', 'Tesla, Nikola');
    await expectState(get('button', 'Delete'), 'disabled', 'true');
    await press('Tab', 'm', 'Tab', 'ArrowDown');
    await expectLabels(people, 'Montgolfier, Joseph');
    await expectValue(get('textbox', 'Surname'), 'Montgolfier');
    await expectAccessible();

    await press('Tab');
    await type('Jacques');
    await press('Tab', 'Tab', 'Tab', 'Enter');
    await expectLabels(people, 'Montgolfier, Jacques');
    await press('Shift+Tab', 'Shift+Tab');
    await type('M<img src=x onerror=alert(1)>');
    await press('Tab', 'Enter');
    await expectLabels(people, 'Montgolfier, Jacques', 'M<img src=x onerror=alert(1)>, Jacques');
    await expectState(people.last(), 'selected', 'true');
    await press('Tab', 'Tab', 'Enter');
    await expectLabels(people, 'Montgolfier, Jacques');
    await expectState(get('button', 'Update'), 'disabled', 'true');

    await press(...Array(5).fill('Shift+Tab'), 'Backspace');
    await expectLabels(people, 'Darwin, Charles', 'Montgolfier, Jacques', 'Tesla, Nikola');
    await press('z');
    await expectLabels(people);
    await expectAccessible();
  });
});
