// Builds elements. Text only ever enters the page as text nodes, so a program's text cannot become markup.

/** @typedef {Node | string | false | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} classes
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, classes, ...children) {
  return filled(document.createElement(tag), classes, children);
}

/**
 * An element of SVG.
 * @param {string} tag
 * @param {string} classes
 * @param {Record<string, string | number>} attributes
 * @param {...Child} children
 */
export function drawn(tag, classes, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const name in attributes) element.setAttribute(name, `${attributes[name]}`);
  return filled(element, classes, children);
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {string} classes
 * @param {Child[]} children
 */
function filled(element, classes, children) {
  if (classes) element.setAttribute("class", classes);
  for (const child of children) {
    if (child) element.append(child);
  }
  return element;
}

/**
 * @param {string} classes
 * @param {() => void} action
 * @param {...Child} children
 */
export function button(classes, action, ...children) {
  const element = make("button", classes, ...children);
  element.type = "button";
  element.addEventListener("click", action);
  return element;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} id
 * @param {() => void} action
 */
export function onPress(id, action) {
  byId(id).addEventListener("click", action);
}

/**
 * @param {string} id of a button
 * @param {boolean} enabled
 */
export function enable(id, enabled) {
  // Unlike `disabled`, this keeps the keyboard's focus on a button that has just been pressed for the last time.
  byId(id).ariaDisabled = `${!enabled}`;
}

/** @param {number} number */
export function grouped(number) {
  return `${number}`.replace(/\B(?=(\d{3})+$)/g, ",");
}

/**
 * Scrolls a pane, and nothing around it, so that an element is in view.
 * @param {HTMLElement} pane
 * @param {Element} element
 */
export function reveal(pane, element) {
  const outer = pane.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  const margin = Math.min(30, outer.height / 8);
  if (inner.top - margin < outer.top || inner.bottom + margin > outer.bottom) {
    pane.scrollTop += inner.top - outer.top - outer.height * 0.4;
  }
}

/**
 * @param {string} name
 * @param {string} text
 * @param {string} type
 */
export function download(name, text, type) {
  const link = make("a", "");
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
