// Draws the arrows of the memory picture, over its boxes.

const SVG = "http://www.w3.org/2000/svg";

/**
 * @param {Element} layer
 * @param {Link[]} links
 * @param {Map<string, HTMLElement>} anchors
 */
export function drawArrows(layer, links, anchors) {
  const origin = layer.getBoundingClientRect();
  const paths = links.flatMap((link, i) => {
    const target = anchors.get(link.to);
    if (!target) return [];
    const path = document.createElementNS(SVG, "path");
    path.setAttribute("d", route(link.from, target, origin, i % 4));
    path.setAttribute("class", `arrow ${link.kind}${link.changed ? " changed" : ""}`);
    return [path];
  });
  layer.replaceChildren(...paths);
}

/**
 * An arrow leaves to the right. It enters a box further right from the left, and any other from the right.
 * @param {HTMLElement} from
 * @param {HTMLElement} to
 * @param {DOMRect} origin
 * @param {number} lane keeps arrows that turn back apart
 */
function route(from, to, origin, lane) {
  const start = from.getBoundingClientRect();
  const end = to.getBoundingClientRect();
  const x1 = start.right - origin.left;
  const y1 = start.top + start.height / 2 - origin.top;
  const y2 = end.top + end.height / 2 - origin.top;
  const left = end.left - origin.left;
  const right = end.right - origin.left;
  if (to.parentElement?.classList.contains("cell") && left > x1) {
    const middle = (left + right) / 2;
    const bottom = end.bottom - origin.top;
    return `M${x1},${y1} C${x1 + 60},${y1} ${middle},${Math.max(y1, bottom) + 50} ${middle},${bottom}`;
  }
  if (left > x1) {
    const entry = (to.closest(".box") ?? to).getBoundingClientRect().left - origin.left;
    const bend = Math.max(24, (entry - x1) / 2);
    return `M${x1},${y1} C${x1 + bend},${y1} ${entry - bend},${y2} ${entry},${y2}`;
  }
  if (right < start.left - origin.left - 60) {
    const below = (from.closest(".box") ?? from).getBoundingClientRect().bottom - origin.top + 12 + lane * 4;
    const turn = `M${x1},${y1} C${x1 + 30},${y1} ${x1 + 30},${below} ${x1},${below}`;
    return `${turn} H${right + 50} C${right + 20},${below} ${right + 45},${y2} ${right},${y2}`;
  }
  const outer = Math.max(x1, right) + 36 + lane * 7;
  return `M${x1},${y1} C${outer},${y1} ${outer},${y2} ${right},${y2}`;
}
