// Which view, and which element in it, takes the place of another when a release is swapped.
import type { Screen, Surface } from '@mullion/infrastructure/hosting';

export const listSurfaces = (surfaces: Screen['surfaces']) => [...new Set(surfaces.values())];

/** The surface that now stands where this one stood: itself, or that of the view which replaces its own. */
export const findSuccessor = (surfaces: Screen['surfaces'], identity: object | undefined) =>
  listSurfaces(surfaces).find(({ view }) => view?.identity === identity);

export const isShown = ({ view, parent }: Surface): boolean =>
  !view || (view.isSelected && (!parent || isShown(parent)));

type Place = Partial<Pick<Surface, 'element' | 'portals'>>;

/** Where to describe an element from: its surface, or what is left of that after a crash. */
export const findPlace = (element: Element, surface: Surface): Place =>
  element.isConnected ? surface : { element: listAncestors(element).at(-1) };

/** An element and all around it, out through shadow roots. */
export function listAncestors(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...(parent instanceof Element ? listAncestors(parent) : [])];
}

/** The elements of a surface, with the tabs of its regions but without the views in them. */
export function listElements({ element, portals = new Set() }: Place): Element[] {
  const all: Element[] = [];
  function enter(parent: Element | ShadowRoot | null | undefined) {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) {
      if (child.hasAttribute('data-mullion-view') || portals.has(child)) continue;
      all.push(child);
      enter(child.shadowRoot);
      enter(child);
    }
  }
  [element, ...portals].forEach(enter);
  return all;
}

/** What tells an element from the others of its view. It holds no node, so it may outlast them. */
export type Locator = readonly {
  readonly tag: string;
  readonly trait: string;
  readonly index: number;
  /** Set for a weak trait, which counts only while as many elements have it. */
  readonly count?: number;
}[];

/** Describes the elements of a surface as it is now, and finds the one that another's description fits. */
export function createElementIndex(surface: Place) {
  const all = listElements(surface);
  // Not `labels`, which is empty outside the document.
  const labels = new Map(
    all.flatMap((label) =>
      label instanceof HTMLLabelElement && label.htmlFor ? [[label.htmlFor, label] as const] : [],
    ),
  );
  const byTag = new Map<string, Map<string, Element[]>>();

  /** The best first. An id from `useId` differs at each mount, and so just finds nothing. */
  function listTraits(element: Element): string[] {
    const { name, type, value, placeholder } = element as Partial<HTMLInputElement>;
    const label = (labels.get(element.id) ?? element.closest('label'))?.textContent;
    const traits = {
      id: element.id,
      name: name && (type === 'radio' || type === 'checkbox' ? `${name} ${value}` : name),
      label: element.getAttribute('aria-label') || label || placeholder,
      text: element.matches('button, a, summary, [role], [tabindex]') && element.textContent?.slice(0, 200),
      '~class': element.getAttribute('class'),
      '~kind': `${type} ${element.getAttribute('role')} ${element.getAttribute('contenteditable')}`,
      '~place': `${element.parentElement?.tagName} ${element.firstElementChild?.tagName} ${element.childElementCount}`,
    };
    return Object.entries(traits).flatMap(([key, trait]) => (trait ? `${key} ${trait}` : []));
  }

  function findAlike(tag: string, trait: string) {
    if (!byTag.has(tag)) {
      const groups = new Map<string, Element[]>();
      for (const element of all.filter(({ tagName }) => tagName === tag))
        for (const each of listTraits(element))
          if (!groups.get(each)?.push(element)) groups.set(each, [element]);
      byTag.set(tag, groups);
    }
    return byTag.get(tag)?.get(trait) ?? [];
  }

  return {
    describe: (element: Element): Locator =>
      listTraits(element).map((trait) => {
        const alike = findAlike(element.tagName, trait);
        return {
          tag: element.tagName,
          trait,
          index: alike.indexOf(element),
          count: trait.startsWith('~') ? alike.length : undefined,
        };
      }),
    find(locator: Locator): Element | undefined {
      for (const { tag, trait, index, count } of locator) {
        const alike = findAlike(tag, trait);
        if (alike[index] && (count ?? alike.length) === alike.length) return alike[index];
      }
    },
  };
}

export function findFocus(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
