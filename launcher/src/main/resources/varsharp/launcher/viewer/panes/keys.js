// The keys that work anywhere on the page. Each presses a button.

import { byId } from "../dom.js";

/** @type {Record<string, string>} Page Down and Page Up are what a presenter's clicker sends. */
const BUTTONS = {
  ArrowRight: "forward",
  PageDown: "forward",
  ArrowLeft: "back",
  PageUp: "back",
  Home: "first",
  End: "last",
  o: "over",
  u: "out",
  p: "play",
  " ": "play",
  c: "break-after",
  C: "break-before",
  "+": "zoom-in",
  "=": "zoom-in",
  "-": "zoom-out",
  0: "fit",
  f: "full-screen",
  s: "strings",
  t: "timeline-toggle",
  "[": "write-before",
  "]": "write-after",
  "{": "birth",
  "}": "death",
  Escape: "dismiss",
};

export function listenForKeys() {
  addEventListener("keydown", (event) => {
    const { key, target } = event;
    const isTyping = target instanceof HTMLInputElement && target.type === "search";
    const pressesButton = key === " " && target instanceof HTMLElement && target.matches("button, summary");
    if (!BUTTONS[key] || isTyping || pressesButton || event.defaultPrevented) return;
    if ((event.altKey || event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph")) return;
    event.preventDefault();
    byId(BUTTONS[key]).click();
  });
}
