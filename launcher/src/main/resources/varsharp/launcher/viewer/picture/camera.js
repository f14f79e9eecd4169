// Which part of the picture is in view, and how large.

import { around, bottomOf, rightOf } from "../layout/geometry.js";

/** A picture is shown at the largest of these that fits. At the last its 14 px text is still over 11 px. */
const READABLE_SCALES = [1.5, 1.35, 1.2, 1.1, 1.04, 0.98, 0.92, 0.86, 0.8];
const LEAST_ZOOM = 0.05;
const MOST_ZOOM = 4;
const EDGE = 12;

export class Camera {
  /** Where the picture's origin is in the pane, in pixels. */
  x = EDGE;
  y = EDGE;
  scale = 1;
  /** Whether the viewer has chosen the scale. */
  isZoomed = false;

  /**
   * @param {HTMLElement} pane
   * @param {HTMLElement} world
   */
  constructor(pane, world) {
    this.pane = pane;
    this.world = world;
  }

  get room() {
    return { width: this.pane.clientWidth - 2 * EDGE, height: this.pane.clientHeight - 2 * EDGE };
  }

  /**
   * Brings what has just changed into view, moving as little as it can.
   * @param {Scene} scene
   */
  follow({ extent, changed, context }) {
    const { room } = this;
    if (!this.isZoomed) {
      const needed = around([{ x: 0, y: 0, ...extent }, ...changed]);
      const fitting = Math.min(room.width / needed.width, room.height / needed.height);
      // A large screen takes every step up in proportion, so that a lecture hall gets larger text.
      const scales = [2.5, 2, 1.75].filter((scale) => room.width > 700 * scale).concat(READABLE_SCALES);
      const scale = scales.find((each) => each <= fitting) ?? scales[scales.length - 1];
      if (scale !== this.scale) [this.x, this.y, this.scale] = [EDGE, EDGE, scale];
      if (extent.width * scale <= room.width) this.x = EDGE;
      if (extent.height * scale <= room.height) this.y = EDGE;
    }
    this.reveal([...changed, ...context]);
  }

  /**
   * Shows as many of some rectangles as fit together, the first for certain.
   * @param {Rect[]} rects
   */
  reveal(rects) {
    const { room, scale } = this;
    if (rects.length) {
      const wanted = rects.reduce((kept, rect) => {
        const both = around([kept, rect]);
        return both.width * scale <= room.width && both.height * scale <= room.height ? both : kept;
      });
      this.x = Math.max(EDGE - wanted.x * scale, Math.min(this.x, EDGE + room.width - rightOf(wanted) * scale));
      this.y = Math.max(EDGE - wanted.y * scale, Math.min(this.y, EDGE + room.height - bottomOf(wanted) * scale));
    }
    this.apply(true);
  }

  /**
   * Shows all of a picture, however small that makes it. The next step chooses a readable scale again.
   * @param {Rect} rect
   */
  fit(rect) {
    const { room } = this;
    this.scale = Math.min(MOST_ZOOM / 2, room.width / rect.width, room.height / rect.height);
    [this.x, this.y] = [EDGE - rect.x * this.scale, EDGE - rect.y * this.scale];
    this.isZoomed = false;
    this.apply(true);
  }

  /**
   * @param {number} factor
   * @param {Point} centre the point of the pane that stays where it is
   * @param {boolean} glides
   */
  zoom(factor, centre, glides) {
    const scale = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, this.scale * factor));
    this.x = centre.x - ((centre.x - this.x) * scale) / this.scale;
    this.y = centre.y - ((centre.y - this.y) * scale) / this.scale;
    this.scale = scale;
    this.isZoomed = true;
    this.apply(glides);
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  pan(x, y) {
    this.x += x;
    this.y += y;
    this.apply(false);
  }

  /** @param {boolean} glides */
  apply(glides) {
    this.world.classList.toggle("gliding", glides);
    this.world.style.transform = `translate(${this.x}px, ${this.y}px) scale(${this.scale})`;
  }
}
