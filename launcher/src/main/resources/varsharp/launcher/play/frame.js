// The page around the panes: the editor's width, and the colours.

import { byId, onPress } from "../viewer/dom.js";
import { lasting } from "./storage.js";

const KEY_STEP = 2;
const [NARROWEST, WIDEST] = [20, 75];

/** @param {ViewerApi} viewer */
export function setUpFrame(viewer) {
  setUpSplitter();
  /** @param {boolean} dark */
  const colour = (dark) => {
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    byId("theme").textContent = dark ? "Light" : "Dark";
    viewer.configure({ dark });
  };
  onPress("theme", () => {
    const dark = document.documentElement.dataset.theme !== "dark";
    lasting.set("dark", dark);
    colour(dark);
  });
  const preference = matchMedia("(prefers-color-scheme: dark)");
  const follow = () => colour(lasting.get("dark") ?? preference.matches);
  preference.addEventListener("change", follow);
  follow();
}

function setUpSplitter() {
  const splitter = byId("splitter");
  /** @param {number} percent */
  const resize = (percent) => {
    const share = Math.max(NARROWEST, Math.min(WIDEST, percent));
    byId("side").style.flexBasis = `${share}%`;
    splitter.ariaValueNow = share.toFixed(0);
  };
  splitter.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    splitter.setPointerCapture(event.pointerId);
  });
  splitter.addEventListener("pointermove", (event) => {
    if (splitter.hasPointerCapture(event.pointerId)) resize((100 * event.clientX) / innerWidth);
  });
  splitter.addEventListener("keydown", ({ key }) => {
    const step = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[key];
    if (step) resize(Number(splitter.ariaValueNow) + step);
  });
}
