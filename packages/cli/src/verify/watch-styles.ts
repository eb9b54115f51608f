/** What some rules do to the shell, or to what one module shows. */
export interface Effect {
  /** The module's name, or `shell`. */
  readonly owner: string;
  readonly isHidden: boolean;
  /** Each property that they change, with the tag of an element that shows it. */
  readonly changes: readonly (readonly [property: string, tag: string])[];
}

/** An element that lies over all that the shell and the other modules show. */
export interface Cover {
  readonly tag: string;
  /** It is in a view or a portal of the module. Otherwise it lies loose in `body`, and may be anyone's. */
  readonly isOwn: boolean;
  /** Nothing shows through it, and the page has nothing left to click. */
  readonly isDeadEnd: boolean;
}

export interface StyleWatch {
  /** The text of each rule that came after the shell's first render, and is not confined to a module. */
  listLateRules(): string[];
  /** The kinds of element that the page has outside a module's views. */
  listKinds(module: string): string[];
  /** Switches the rules off for a moment. With `kinds`, only elements of those kinds count. */
  measure(module: string, rules: readonly string[], kinds?: readonly string[]): Effect[];
  findCover(module: string): Cover | undefined;
}

interface Rule {
  readonly text: string;
  readonly properties: readonly string[];
  /** Gives what switches it on again. */
  switchOff(): () => void;
}

/** Runs in the page before its scripts, so it can use nothing from outside its own body. */
export function watchStyles(): void {
  // Each visit has a port of its own.
  const portable = (text: string) => text.replaceAll(location.origin, '');
  const swap =
    <T, K extends keyof T>(target: T, key: K, value: T[K]) =>
    () => {
      const before = target[key];
      target[key] = value;
      return () => void (target[key] = before);
    };
  const declaredIn = (rule: CSSRule): string[] => {
    const { style = [], cssRules = [] } = rule as Partial<CSSStyleRule>;
    return [...style, ...[...cssRules].flatMap(declaredIn)];
  };

  function readRule(rule: CSSRule): Rule[] {
    if (rule instanceof CSSImportRule) return rule.styleSheet ? readSheet(rule.styleSheet) : [];
    const { start, selectorText = start, cssRules = [] } = rule as Partial<CSSStyleRule & CSSScopeRule>;
    const isConfined =
      /^\[data-mullion-module=|:is\(\[data-mullion-module=|\[data-mullion-page\]|\) \[data-mullion-module=/;
    if (isConfined.test(selectorText ?? '')) return [];
    if (!(rule instanceof CSSStyleRule)) return [...cssRules].flatMap(readRule);
    const switchOff = swap(rule, 'selectorText', ':not(*)');
    return [{ text: portable(rule.cssText), properties: declaredIn(rule), switchOff }];
  }

  function readSheet(sheet: CSSStyleSheet): Rule[] {
    try {
      return [...sheet.cssRules].flatMap(readRule);
    } catch {
      // The rules of another origin's sheet can't be read, so it may set anything.
      const properties = [...getComputedStyle(document.documentElement)];
      return [{ text: sheet.href ?? '', properties, switchOff: swap(sheet, 'disabled', true) }];
    }
  }

  const readInline = ({ localName, style }: HTMLElement): Rule[] =>
    [...style].map((name) => ({
      text: portable(`<${localName}> ${name}: ${style.getPropertyValue(name)}`),
      properties: [name],
      switchOff() {
        const [value, priority] = [style.getPropertyValue(name), style.getPropertyPriority(name)];
        style.removeProperty(name);
        return () => style.setProperty(name, value, priority);
      },
    }));

  /** A class or an attribute may switch on any rule of the page. */
  function readAttributes(element: HTMLElement): Rule[] {
    const properties = [...getComputedStyle(element)];
    const classes = [...element.classList].map((name) => ({
      text: `<${element.localName}> .${name}`,
      properties,
      switchOff: () =>
        swap(element, 'className', [...element.classList].filter((each) => each !== name).join(' '))(),
    }));
    const others = [...element.attributes]
      .filter(({ name }) => name !== 'class' && name !== 'style')
      .map((attribute) => ({
        text: portable(`<${element.localName}> [${attribute.name}=${attribute.value}]`),
        properties,
        switchOff() {
          element.removeAttributeNode(attribute);
          return () => void element.setAttributeNode(attribute);
        },
      }));
    return [...classes, ...others];
  }

  const listRoots = () => [document.documentElement, document.body];
  const readRules = () => [
    ...[...document.styleSheets, ...document.adoptedStyleSheets].flatMap(readSheet),
    ...listRoots().flatMap((root) => [...readInline(root), ...readAttributes(root)]),
  ];

  let early = new Set<string>();
  new MutationObserver((_, observer) => {
    observer.disconnect();
    early = new Set(readRules().map(({ text }) => text));
  }).observe(document, { subtree: true, attributeFilter: ['data-mullion-host'] });

  const ownerOf = (element: Element) =>
    element.closest<HTMLElement>('[data-mullion-module]')?.dataset.mullionModule || 'shell';
  const kindOf = (element: Element) =>
    listRoots().includes(element as HTMLElement)
      ? element.localName
      : `${ownerOf(element)} ${element.localName} ${element.getAttribute('class')}`;
  /** A view that is nested in the module's own inherits from it by design. */
  const listElements = (module: string) => [
    ...listRoots(),
    ...[
      ...document.querySelectorAll('[data-mullion-host], :is([data-mullion-host], [data-mullion-module]) *'),
    ].filter((element) => !element.closest(`[data-mullion-module="${CSS.escape(module)}"]`)),
  ];

  const isContent = (element: Element) =>
    element.matches('img, svg, canvas, video, iframe, input, textarea, select, button') ||
    [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
  const isFlat = ({ width, height }: DOMRect) => width === 0 || height === 0;

  function isVisible(element: Element): boolean {
    if (getComputedStyle(element).display === 'contents')
      return element.parentElement !== null && isVisible(element.parentElement);
    if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return false;
    const range = new Range();
    range.selectNodeContents(element);
    // Text overflows a box that has no size.
    const box = [element, range].map((each) => each.getBoundingClientRect()).find((each) => !isFlat(each));
    if (!box || box.right + scrollX <= 0 || box.bottom + scrollY <= 0) return false;
    for (let outer: Element | null = element; outer && outer !== document.body; outer = outer.parentElement) {
      const { overflow, display } = getComputedStyle(outer);
      if (overflow !== 'visible' && display !== 'contents' && isFlat(outer.getBoundingClientRect()))
        return false;
    }
    return true;
  }

  function measure(module: string, texts: readonly string[], kinds?: readonly string[]): Effect[] {
    const [wanted, known, rules] = [new Set(texts), kinds && new Set(kinds), readRules()];
    const suspects = rules.filter(({ text }) => wanted.has(text));
    // A variable counts only through a property that takes its value.
    const setsVariable = suspects.some(({ properties }) => properties.some((name) => name.startsWith('--')));
    const everything = setsVariable ? [...getComputedStyle(document.documentElement)] : [];
    const declared = [...new Set([...suspects.flatMap(({ properties }) => properties), ...everything])];
    const properties = declared.filter((name) => !name.startsWith('--') && CSS.supports(name, 'inherit'));

    const elements = listElements(module);
    const isKnown = (element: Element) => known?.has(kindOf(element)) ?? true;
    const content = elements.filter(isContent);
    // One row of a table stands for all.
    const places = elements
      .filter(isKnown)
      .map((each) => [`${each.parentElement && kindOf(each.parentElement)} ${kindOf(each)}`, each] as const);
    const samples = [...new Map(places.reverse()).values()].reverse();

    function look() {
      for (const animation of document.getAnimations())
        if (animation.playbackRate && animation.effect?.getComputedTiming().endTime !== Infinity)
          animation.finish();
      return {
        visible: content.filter(isVisible),
        values: samples.map((element) => {
          // Unlike `getComputedStyle`, this gives no size that merely follows from the layout.
          const style = element.computedStyleMap();
          const added = ['::before', '::after'].map((part) => getComputedStyle(element, part).content);
          return [...properties.map((name) => String(style.get(name))), added.join()];
        }),
      };
    }
    const withThem = look();
    const undo = suspects.map((rule) => rule.switchOff());
    const without = look();
    for (const switchOn of undo.reverse()) switchOn();

    return [...new Set(samples.map(ownerOf))].flatMap((owner) => {
      const isOwn = (element: Element) => ownerOf(element) === owner;
      const changes = [...properties, 'content'].flatMap((name, at) => {
        const changed = samples.find(
          (element, row) => withThem.values[row]?.[at] !== without.values[row]?.[at] && isOwn(element),
        );
        return changed ? [[name, changed.localName] as const] : [];
      });
      const isHidden = without.visible.filter(isOwn).some(isKnown) && !withThem.visible.some(isOwn);
      return isHidden || changes.length > 0 ? { owner, isHidden, changes } : [];
    });
  }

  /** What lies over the middle of an element, topmost first. Gives nothing if no click could reach it anyway. */
  function listAbove(element: Element): Element[] | undefined {
    const { x, y, width, height } = element.getBoundingClientRect();
    const stack = document.elementsFromPoint(x + width / 2, y + height / 2);
    const index = stack.indexOf(element);
    return index < 0 ? undefined : stack.slice(0, index).filter((other) => !element.contains(other));
  }

  function findCover(module: string): Cover | undefined {
    const mayBeOwn = (element: Element) =>
      ownerOf(element) === module || !element.closest('[data-mullion-host], [data-mullion-module]');
    const stacks = [];
    for (const element of listElements(module).filter(isContent)) {
      const above = listAbove(element)?.filter(mayBeOwn);
      if (above?.length === 0) return;
      if (above) stacks.push(above);
    }
    const cover = stacks[0]?.at(-1);
    if (!cover) return;

    function isOpaque(element: Element) {
      const { backgroundColor, opacity } = getComputedStyle(element);
      return opacity === '1' && !/^rgba|\//.test(backgroundColor) && isVisible(element);
    }
    // What a frame or a shadow root holds is unknown.
    const isControl = (element: HTMLElement) =>
      element.matches('a[href], button, input, select, textarea, iframe, [role=button]') ||
      Boolean(element.shadowRoot ?? element.onclick) ||
      getComputedStyle(element).cursor === 'pointer';
    // React gives its root an `onclick` that does nothing.
    const isDeadEnd =
      stacks.every((above) => above.some(isOpaque)) &&
      ![...document.body.querySelectorAll<HTMLElement>(':not([data-mullion-host])')].some(
        (element) => isControl(element) && (cover.contains(element) || listAbove(element)?.length === 0),
      );
    return { tag: cover.localName, isOwn: ownerOf(cover) === module, isDeadEnd };
  }

  const mullionStyles: StyleWatch = {
    listLateRules: () => readRules().flatMap(({ text }) => (early.has(text) ? [] : text)),
    listKinds: (module) => listElements(module).map(kindOf),
    measure,
    findCover,
  };
  Object.assign(self, { mullionStyles });
}
