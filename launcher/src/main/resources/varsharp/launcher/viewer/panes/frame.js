// The page around the panes: their sizes, full screen, and the colours.

import { byId, onPress } from "../dom.js";

const KEY_STEP = 24;
const SMALLEST_PANE = 60;

export function setUpFrame() {
  document.querySelectorAll(".splitter").forEach((splitter) => setUpSplitter(/** @type {HTMLElement} */ (splitter)));
  setUpFullScreen();
  setUpTheme();
}

/**
 * A splitter sizes the pane that it controls, and the pane on its other side takes what is left.
 * @param {HTMLElement} splitter
 */
function setUpSplitter(splitter) {
  const pane = byId(splitter.getAttribute("aria-controls") ?? "");
  const parent = /** @type {HTMLElement} */ (pane.parentElement);
  const isAcross = () => getComputedStyle(parent).flexDirection.startsWith("row");
  /** @param {number} distance towards the right or the bottom */
  const move = (distance) => {
    const [own, bar, all] = [pane, splitter, parent].map((element) => element.getBoundingClientRect());
    const [start, length] = isAcross() ? /** @type {const} */ (["x", "width"]) : /** @type {const} */ (["y", "height"]);
    const size = own[length] + (own[start] < bar[start] ? distance : -distance);
    const share = (100 * Math.max(SMALLEST_PANE, Math.min(all[length] - SMALLEST_PANE, size))) / all[length];
    pane.style.flexBasis = `${share}%`;
    splitter.ariaValueNow = share.toFixed(0);
  };
  splitter.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    splitter.setPointerCapture(event.pointerId);
  });
  splitter.addEventListener("pointermove", (event) => {
    if (!splitter.hasPointerCapture(event.pointerId)) return;
    const { x, y, width, height } = splitter.getBoundingClientRect();
    move(isAcross() ? event.clientX - x - width / 2 : event.clientY - y - height / 2);
  });
  splitter.addEventListener("keydown", (event) => {
    const index = (isAcross() ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"]).indexOf(event.key);
    if (index < 0) return;
    event.preventDefault();
    move(index ? KEY_STEP : -KEY_STEP);
  });
}

/** Where the browser will not give up its own frame, as on some phones, the picture still takes the whole page. */
function setUpFullScreen() {
  /** @param {boolean} isFull */
  const show = (isFull) => {
    document.body.toggleAttribute("data-full", isFull);
    byId("full-screen").ariaPressed = `${isFull}`;
  };
  onPress("full-screen", () => {
    const isFull = !document.body.hasAttribute("data-full");
    show(isFull);
    if (isFull && document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => show(true));
    if (!isFull && document.fullscreenElement) document.exitFullscreen();
  });
  document.addEventListener("fullscreenchange", () => show(document.fullscreenElement !== null));
}

/** @param {boolean} isDark */
export function setDark(isDark) {
  document.documentElement.dataset.theme = isDark ? "dark" : "light";
  byId("theme").textContent = isDark ? "Light" : "Dark";
}

function setUpTheme() {
  const preference = matchMedia("(prefers-color-scheme: dark)");
  preference.addEventListener("change", () => setDark(preference.matches));
  onPress("theme", () => setDark(document.documentElement.dataset.theme !== "dark"));
  setDark(preference.matches);
}
