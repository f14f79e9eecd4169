// Dragging, pinching and the wheel.

/** A pointer that moves less than this many pixels has clicked. */
const SLOP = 4;

/**
 * @param {HTMLElement} pane
 * @param {import("./camera.js").Camera} camera
 */
export function listenForGestures(pane, camera) {
  /** @type {Map<number, Point>} */
  const pointers = new Map();
  /** @param {MouseEvent} event */
  const placeOf = ({ clientX, clientY }) => {
    const { x, y } = pane.getBoundingClientRect();
    return { x: clientX - x, y: clientY - y };
  };
  pane.addEventListener("pointerdown", (event) => event.button === 0 && pointers.set(event.pointerId, placeOf(event)));
  for (const end of /** @type {const} */ (["pointerup", "pointercancel", "pointerleave"])) {
    pane.addEventListener(end, (event) => pointers.delete(event.pointerId));
  }
  pane.addEventListener("pointermove", (event) => {
    const from = pointers.get(event.pointerId);
    if (!from) return;
    const to = placeOf(event);
    if (!pane.hasPointerCapture(event.pointerId) && Math.hypot(to.x - from.x, to.y - from.y) < SLOP) return;
    // Capturing also sends the click that ends a drag to the pane, and not to the box under the pointer.
    pane.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, to);
    const other = [...pointers.values()].find((point) => point !== to);
    if (!other) return camera.pan(to.x - from.x, to.y - from.y);
    const [before, after] = [from, to].map((point) => Math.max(1, Math.hypot(point.x - other.x, point.y - other.y)));
    camera.zoom(after / before, other, false);
  });
  pane.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      if (event.ctrlKey || event.metaKey) camera.zoom(2 ** (-event.deltaY / 300), placeOf(event), false);
      else camera.pan(-event.deltaX, -event.deltaY);
    },
    { passive: false },
  );
}
