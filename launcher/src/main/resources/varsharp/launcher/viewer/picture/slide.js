// The picture as an SVG file that needs none of the page's styles.

import { drawn } from "../dom.js";

const MARGIN = 16;
const PAINT = ["fill", "stroke", "stroke-width", "stroke-dasharray", "marker-end"];
const TYPE = ["font-family", "font-size", "font-weight", "font-style", "text-anchor"];

/**
 * @param {SVGSVGElement} picture
 * @param {string} background
 */
export function slideOf(picture, background) {
  for (const animation of picture.getAnimations({ subtree: true })) animation.finish();
  const world = /** @type {SVGGraphicsElement} */ (picture.querySelector("#world"));
  const bounds = world.getBBox();
  const [x, y] = [bounds.x - MARGIN, bounds.y - MARGIN].map(Math.floor);
  const [width, height] = [bounds.width + 2 * MARGIN, bounds.height + 2 * MARGIN].map(Math.ceil);
  const slide = drawn("svg", "", { viewBox: `${x} ${y} ${width} ${height}`, width, height });
  slide.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
  const parts = [...picture.querySelectorAll("defs"), ...world.children];
  slide.append(drawn("rect", "", { x, y, width, height, fill: background }), ...parts.map(styledCopy));
  // XML has no way to write these characters, which a program's names and strings may have.
  return new XMLSerializer()
    .serializeToString(slide)
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");
}

/**
 * Slide programs read attributes far better than CSS.
 * @param {Element} element
 * @returns {Element}
 */
function styledCopy(element) {
  const copy = /** @type {Element} */ (element.cloneNode(element.localName === "text"));
  for (const name of copy.getAttributeNames()) {
    if (/^(class|style|role|tabindex|aria-|data-)/.test(name)) copy.removeAttribute(name);
  }
  const style = getComputedStyle(element);
  const names = element instanceof SVGGeometryElement ? PAINT : element.localName === "text" ? ["fill", ...TYPE] : [];
  for (const name of names) copy.setAttribute(name, style.getPropertyValue(name).replaceAll('"', ""));
  if (style.transform !== "none") copy.setAttribute("transform", style.transform);
  copy.append(...[...element.children].filter((child) => !child.matches("title, .reach")).map(styledCopy));
  return copy;
}
