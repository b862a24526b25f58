import { declareProperties, kinds, ShapeText, V, type Shape, type Vector } from '../../index.js';
import { check, checkNotAround } from '../checks.js';
import { checkChoice, checkChosen, Choices, choicesOf, type Choice } from '../choices.js';
import { onKeys } from '../keys.js';
import { Column, Row } from '../layout/box.js';
import { outOfFlow, startFlow } from '../layout/flow.js';
import { Face, fontOf, Frame, placeText, Ring, textSize, Tint } from '../parts.js';
import { Widget, type WidgetOptions } from '../widget.js';

/** A page of {@link Tabs}. */
export interface Tab extends Choice {
  readonly content: Shape;
}

/** The options of {@link Tabs}. */
export interface TabsOptions extends WidgetOptions {
  tabs?: readonly Tab[];
  value?: string | null;
}

const PADDING = 12;
const PAGE_GAP = 12;
/** The room below a tab's button, at the bottom of which the chosen one is underlined. */
const FOOT = 6;

class TabButton extends Widget {
  readonly #tint = new Tint();
  readonly #caption = new ShapeText({ align: 'center', maxLines: 1, fontWeight: 600 });
  readonly #underline = new Frame(0);
  readonly #ring = new Ring();
  readonly #face = new Face(this.#tint, this.#caption, this.#underline, this.#ring);

  constructor({ label, disabled }: Choice, page: Shape) {
    super({ role: 'tab', label, disabled, focusable: true, focusRing: false, shrink: 1 });
    this.setStates({ controls: page });
    this.push(this.#face);
  }

  show(selected: boolean, tabStop: boolean): void {
    this.tabStop = tabStop;
    if (selected === this.states.selected) return;
    this.setStates({ selected });
    this.refresh();
  }

  protected override restyle(): void {
    const { theme } = this;
    const selected = this.states.selected === true;
    this.#caption.set({ ...fontOf(theme), text: this.label, fill: selected ? theme.text : theme.muted });
    this.#underline.set({ visible: selected, fill: theme.accent });
    for (const part of [this.#tint, this.#ring, this.#face]) part.follow(this);
  }

  protected override measure(maxWidth: number): Vector {
    const { x, y } = textSize(this.#caption);
    return V(Math.min(maxWidth, x + 2 * PADDING), Math.max(y, this.theme.controlHeight) + FOOT);
  }

  protected override arrange(width: number, height: number): void {
    for (const part of [this.#tint, this.#ring]) part.fit(width, height - FOOT, this.theme.radius);
    this.#underline.fit(width, 2, 0, 0, height - 2);
    placeText(this.#caption, 4, 0, width - 8, height - FOOT);
  }
}

class TabList extends Row {
  readonly rule = outOfFlow(new Frame(0));

  protected override restyle(): void {
    this.rule.fill = this.theme.divider;
  }

  protected override arrange(width: number, height: number): void {
    this.rule.fit(width, 1, 0, 0, height - 1);
  }
}

function hasTabStop(part: Shape): boolean {
  const isStop = part.focusable && part.tabStop;
  return part.visible && (isStop || (part.kind === 'group' && part.children.some(hasTabStop)));
}

const tabsKind = choicesOf<Tab>({
  check(name, tab: Tab) {
    const checked = checkChoice(name, tab, { content: kinds.shape });
    check(`${name}.content`, checked.content, kinds.shape);
    return checked;
  },
});

/** Pages of which one is shown. Left, Right, Home and End choose, and Tab goes on into the page. */
export class Tabs extends Widget {
  static {
    declareProperties(this, {
      tabs: {
        kind: tabsKind,
        default: [],
        verify(tabs, batch) {
          batch
            .get<readonly Tab[]>('tabs', [])
            .forEach(({ content }, i) => checkNotAround(`tabs[${i}].content`, content, tabs));
        },
      },
      value: {
        kind: kinds.orNull(kinds.text),
        default: null,
        assigned: (widget) => widget.#choices.value,
        verify: (widget, batch) => checkChosen(batch.get('value', null), batch.get('tabs', widget.tabs)),
      },
    });
  }

  readonly #choices = new Choices<Tab>();
  readonly #list = new TabList({ role: 'tablist', wrap: true, margin: [0, 0, PAGE_GAP, 0] });
  #buttons: TabButton[] = [];
  #pages: Column[] = [];

  constructor(options?: TabsOptions) {
    super();
    startFlow(this);
    this.push(this.#list);
    const choices = this.#choices;
    onKeys(this.#list, {
      ArrowRight: () => this.#pick(choices.next(this.#focusedIndex, 1)),
      ArrowLeft: () => this.#pick(choices.next(this.#focusedIndex, -1)),
      Home: () => this.#pick(choices.next(-1, 1)),
      End: () => this.#pick(choices.next(0, -1)),
    });
    // The page's content may have changed since it was chosen.
    this.#list.on('keydown', ({ key }) => key === 'Tab' && this.#showChoice());
    this.set(options);
  }

  /** The pages. A widget fills its page if it has `grow`. */
  get tabs(): readonly Tab[] {
    return this.#choices.given;
  }
  set tabs(tabs: readonly Tab[]) {
    const choices = this.#choices;
    if (!choices.replace(tabs)) return;
    const hadFocus = this.#focusedIndex >= 0;
    const old = this.#pages;
    this.#pages = tabs.map(
      ({ label, content }) => new Column({ role: 'tabpanel', label, grow: 1, children: [content] }),
    );
    this.#buttons = tabs.map((tab, i) => new TabButton(tab, this.#pages[i]));
    this.#buttons.forEach((button, i) => button.on('click', () => button.enabled && this.#pick(i)));
    this.#list.children = [this.#list.rule, ...this.#buttons];
    for (const page of old) {
      page.clear();
      this.lift(page);
    }
    this.push(...this.#pages);
    this.#showChoice();
    if (hadFocus) this.#buttons[choices.entry]?.focus();
  }

  /** The value of the tab that is shown, which is the first unless another was chosen. */
  get value(): string | null {
    return this.#choices.valueAt(this.#choices.indexOrFirst);
  }
  set value(value: string | null) {
    const before = this.value;
    this.#choices.choose(value);
    if (this.value !== before) this.#showChoice();
  }

  protected override restyle(): void {
    this.#list.label = this.label;
  }

  get #focusedIndex(): number {
    return this.#buttons.findIndex(({ focused }) => focused);
  }

  #pick(index: number): void {
    if (index < 0) return;
    this.#buttons[index].focus();
    if (index === this.#choices.indexOrFirst) return;
    this.value = this.#choices.valueAt(index);
    this.notifyChange(this.value);
  }

  #showChoice(): void {
    const { indexOrFirst: shown, entry } = this.#choices;
    this.#buttons.forEach((button, i) => button.show(i === shown, i === entry));
    this.#pages.forEach((page, i) => {
      page.visible = i === shown;
      // A page with nothing to focus is a stop itself, so that the keyboard leads a screen reader to it.
      page.focusable = i === shown && !page.children.some(hasTabStop);
    });
  }
}
