// The strips under the header: one for each thing that needs a decision or cannot be done.

import { button, byId, make } from "../viewer/dom.js";

/** @type {Map<string, {text: string, element: HTMLElement}>} */
const shown = new Map();

/**
 * @param {string} topic a later notice on it replaces this one
 * @param {string} text
 * @param {Record<string, () => void>} actions by their labels
 */
export function showNotice(topic, text, actions = {}) {
  if (shown.get(topic)?.text === text) return;
  clearNotice(topic);
  const buttons = Object.entries(actions).map(([label, action]) => button("", action, label));
  const element = make("p", "tools", make("span", "", text), ...buttons);
  shown.set(topic, { text, element });
  byId("notices").append(element);
}

/** @param {string} topic */
export function clearNotice(topic) {
  shown.get(topic)?.element.remove();
  shown.delete(topic);
}
