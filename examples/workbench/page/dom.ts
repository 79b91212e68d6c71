// Elements are built, and never parsed from strings, so that users' text stays text.

export type Child = Node | string | false | null | undefined | Child[];
type Attributes = Record<string, string | boolean | undefined>;

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...nodes(children));
  return element;
}

function nodes(child: Child): (Node | string)[] {
  return Array.isArray(child) ? child.flatMap(nodes) : child ? [child] : [];
}

export function button(label: Child, onClick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const element = h("button", { type: "button", ...attributes }, label);
  element.onclick = onClick;
  return element;
}

/** An element of index.html. */
export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const element = document.getElementById(id);
  if (element instanceof kind) return element;
  throw new TypeError(`the page has no #${id}`);
}

/** Replaces what an element holds. Focus within it goes to the new element with the same id, or else to itself. */
export function fill(container: HTMLElement, ...children: Child[]): void {
  const focused = container.contains(document.activeElement) ? document.activeElement : null;
  container.replaceChildren(...nodes(children));
  if (focused) (document.getElementById(focused.id) ?? container).focus({ preventScroll: true });
}

/** Scrolls so that the name's field and its verdict are in sight. A phone has no room for the page's title too. */
export function showTheField(): void {
  if (matchMedia("(max-width: 44rem)").matches) byId("name", HTMLElement).scrollIntoView();
  else scrollTo({ top: 0 });
}

/** Says something to a screen reader. */
export function announce(text: string): void {
  byId("spoken", HTMLElement).textContent = text;
}

/** A test of whether some values differ from those that it was last given. */
export function changes(): (...values: unknown[]) => boolean {
  let last: string | undefined;
  return (...values) => {
    const before = last;
    last = JSON.stringify(values);
    return last !== before;
  };
}
