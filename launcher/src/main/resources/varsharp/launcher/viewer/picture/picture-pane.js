// The picture of memory, with its clicks, keys and tools.

import { byId, download, onPress } from "../dom.js";
import { around, shifted } from "../layout/geometry.js";
import { Camera } from "./camera.js";
import { listenForGestures } from "./gestures.js";
import { ROW } from "./metrics.js";
import { Painter } from "./painter.js";
import { routeArrows } from "./routes.js";
import { slideOf } from "./slide.js";

const ZOOM_STEP = 1.25;
const PAN_STEP = 60;

/** @type {Record<string, Point>} */
const PAN_KEYS = {
  ArrowLeft: { x: PAN_STEP, y: 0 },
  ArrowRight: { x: -PAN_STEP, y: 0 },
  ArrowUp: { x: 0, y: PAN_STEP },
  ArrowDown: { x: 0, y: -PAN_STEP },
};

/** @typedef {{key: string, rect: Rect, subject?: Subject, unfolds?: string}} Item What can be pressed in the picture. */

export class PicturePane {
  pane = byId("memory");
  camera = new Camera(this.pane, byId("world"));
  painter = new Painter();
  follows = true;
  /** @type {Scene | undefined} */
  scene;
  /** The key of the item that the keyboard is on. */
  cursor = "";

  /**
   * @param {{choose(subject?: Subject): void, toggleFold(key: string): void, slideName(): string}} owner
   */
  constructor(owner) {
    this.owner = owner;
    listenForGestures(this.pane, this.camera);
    this.pane.addEventListener("click", ({ target }) => {
      const element = /** @type {Element} */ (target);
      const key =
        element.closest("[role=button]")?.getAttribute("data-item") ??
        element.closest(".box")?.getAttribute("data-key");
      if (key) this.press(key);
    });
    this.pane.addEventListener("pointerover", ({ target }) => {
      this.painter.trace(/** @type {Element} */ (target).closest("[data-item]")?.getAttribute("data-item"));
    });
    this.pane.addEventListener("keydown", (event) => this.type(event));
    onPress("zoom-in", () => this.zoom(ZOOM_STEP));
    onPress("zoom-out", () => this.zoom(1 / ZOOM_STEP));
    onPress("fit", () => this.scene && this.camera.fit(around(this.scene.boxes)));
    onPress("follow", () => {
      this.follows = !this.follows;
      byId("follow").ariaPressed = `${this.follows}`;
      this.follow();
    });
    onPress("save", () => {
      const picture = /** @type {SVGSVGElement} */ (this.pane.querySelector("svg"));
      download(owner.slideName(), slideOf(picture, getComputedStyle(this.pane).backgroundColor), "image/svg+xml");
    });
  }

  clear() {
    this.scene = undefined;
    this.painter.clear();
  }

  /**
   * @param {Scene} scene
   * @param {Spotlight} spotlight
   */
  show(scene, spotlight) {
    const hadFocus = this.pane.contains(document.activeElement);
    this.scene = scene;
    this.painter.paint(scene.boxes, routeArrows(scene), spotlight);
    if (hadFocus) this.focusCursor();
  }

  follow() {
    if (this.follows && this.scene) this.camera.follow(this.scene);
  }

  /**
   * Brings some boxes and cells into view.
   * @param {string[]} keys
   */
  reveal(keys) {
    const items = this.items();
    this.camera.reveal(keys.flatMap((key) => items.find((item) => item.key === key)?.rect ?? []));
  }

  /** @returns {Item[]} */
  items() {
    return (this.scene?.boxes ?? []).flatMap((box) => [
      ...(box.holder ? [{ key: box.key, rect: { ...box, height: ROW }, subject: box.holder }] : []),
      ...box.cells
        .filter((cell) => cell.subject || cell.unfolds)
        .map((cell) => ({ ...cell, rect: shifted(cell.extent, box) })),
    ]);
  }

  /** @param {string} key */
  press(key) {
    const item = this.items().find((each) => each.key === key);
    this.cursor = key;
    if (item?.unfolds) this.owner.toggleFold(item.unfolds);
    else if (item) this.owner.choose(item.subject);
  }

  /** @param {KeyboardEvent} event */
  type(event) {
    const pan = event.shiftKey ? PAN_KEYS[event.key] : undefined;
    if (pan) this.camera.pan(pan.x, pan.y);
    else if (event.key === "ArrowDown" || event.key === "ArrowUp") this.moveCursor(event.key === "ArrowUp" ? -1 : 1);
    else if (event.key === "Enter") this.press(this.cursor);
    else return;
    event.preventDefault();
  }

  /** @param {number} direction */
  moveCursor(direction) {
    const items = this.items();
    const index = items.findIndex(({ key }) => key === this.cursor);
    const next = items.at(index < 0 ? Math.min(0, direction) : (index + direction) % items.length);
    if (!next) return;
    this.cursor = next.key;
    this.focusCursor();
    this.camera.reveal([next.rect]);
  }

  focusCursor() {
    const element = this.pane.querySelector(`[role=button][data-item="${CSS.escape(this.cursor)}"]`);
    (element instanceof SVGElement ? element : this.pane).focus({ preventScroll: true });
  }

  /** @param {number} factor */
  zoom(factor) {
    this.camera.zoom(factor, { x: 0, y: 0 }, true);
    this.camera.reveal(this.scene?.changed ?? []);
  }
}
