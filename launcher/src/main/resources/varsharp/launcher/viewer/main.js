// Starts the page. One without data waits for the page around it to load some.

import { byId } from "./dom.js";
import { unpack } from "./load.js";
import { setUpFrame } from "./panes/frame.js";
import { listenForKeys } from "./panes/keys.js";
import { Viewer } from "./viewer.js";

/** Browsers refuse a flood of history changes, so the address follows once the stepping pauses. */
const FRAGMENT_DELAY = 100;

function positionInFragment() {
  const [, step = 0, part = 0] = (/^#step=(\d+)(?:\.(\d+))?$/.exec(location.hash) ?? []).map((n) => Number(n ?? 0));
  return { step, part };
}

/**
 * @param {Viewer} viewer
 * @param {string} packed
 */
async function showOwnData(viewer, packed) {
  let timer = 0;
  viewer.addEventListener("move", () => {
    const { step, part } = viewer.place ?? {};
    clearTimeout(timer);
    timer = setTimeout(() => history.replaceState(null, "", `#step=${step}${part ? `.${part}` : ""}`), FRAGMENT_DELAY);
  });
  addEventListener("hashchange", () => (viewer.position = positionInFragment()));
  viewer.load(await unpack(packed), positionInFragment());
}

setUpFrame();
listenForKeys();
const viewer = new Viewer();
Object.assign(window, { viewer });
const packed = byId("data").textContent;
if (packed) {
  showOwnData(viewer, packed).catch((failure) => {
    document.body.className = "failed";
    byId("waiting").textContent = `This page is damaged, or the browser is too old to show it (${failure}).`;
    reportError(failure);
  });
}
