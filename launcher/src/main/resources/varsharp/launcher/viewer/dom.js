// Builds elements. Text only ever enters the page as text nodes, so a program's text cannot become markup.

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} classes
 * @param {...(Node | string | false | undefined)} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, classes, ...children) {
  const element = document.createElement(tag);
  if (classes) element.className = classes;
  for (const child of children) {
    if (child) element.append(child);
  }
  return element;
}

/**
 * @param {string} classes
 * @param {() => void} action
 * @param {...(Node | string | false | undefined)} children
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

/** @param {string} category */
export function categoryLabel(category) {
  return make("span", `category ${category}`, category);
}

/** @param {number} number */
export function grouped(number) {
  return number.toLocaleString("en-US");
}

/**
 * Scrolls a pane, and nothing around it, so that an element is in view.
 * @param {HTMLElement} pane
 * @param {Element} element
 */
export function reveal(pane, element) {
  const margin = 40;
  const outer = pane.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  if (inner.top < outer.top || inner.top + margin > outer.bottom) {
    pane.scrollTop += inner.top - outer.top - outer.height / 2;
  }
}
