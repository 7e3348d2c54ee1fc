export function byId<Element extends HTMLElement>(id: string): Element {
  return document.getElementById(id) as Element;
}

/** All that was typed or linked goes onto the page through here or `textContent`, and so stays text. */
export function element(
  tag: string,
  className: string,
  ...children: Array<string | Node>
): HTMLElement {
  const made = Object.assign(document.createElement(tag), {className});
  made.append(...children);
  return made;
}

export function button(
  onclick: () => void,
  className: string,
  ...children: Array<string | Node>
): HTMLElement {
  return Object.assign(element('button', className, ...children), {type: 'button', onclick});
}
