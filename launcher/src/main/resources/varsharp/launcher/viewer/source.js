// The source pane.

import { byId, make, reveal } from "./dom.js";
import { highlight } from "./highlight.js";

export class SourcePane {
  /** @type {Map<string | undefined, HTMLElement[]>} */
  lines = new Map();
  /** @type {HTMLElement[]} */
  marked = [];

  /** @param {SourceText[]} files */
  constructor(files) {
    for (const file of files) {
      const lines = highlight(file.text.trimEnd()).map((pieces, i) => {
        const code = make("code", "");
        for (const { kind, text } of pieces) code.append(kind ? make("span", kind, text) : text);
        return make("div", "line", make("span", "marker"), make("span", "line-number", `${i + 1}`), code);
      });
      this.lines.set(files.length > 1 ? file.name : undefined, lines);
      const listing = make("div", "listing", files.length > 1 && make("h3", "", file.name));
      for (const line of lines) listing.append(line);
      byId("source").append(listing);
    }
  }

  clear() {
    for (const line of this.marked.splice(0)) {
      line.className = "line";
      line.removeAttribute("aria-current");
      line.firstElementChild?.replaceChildren();
    }
    CSS.highlights?.clear();
  }

  /**
   * @param {Partial<Position> | undefined} place
   * @param {string} style
   * @param {string} sign what stands in the margin
   */
  mark(place, style, sign) {
    const line = this.line(place?.file, place?.line);
    if (!line) return undefined;
    line.classList.add(style);
    line.firstElementChild?.replaceChildren(sign);
    this.marked.push(line);
    return line;
  }

  /**
   * Marks the line that matters most, scrolls to it, and underlines the exact text.
   * @param {Partial<Position> | undefined} place
   * @param {string} style
   * @param {string} sign
   */
  focus(place, style, sign) {
    const line = this.mark(place, style, sign);
    if (!line || !place) return;
    line.setAttribute("aria-current", "step");
    reveal(byId("source"), line);
    if (place.column && place.endColumn && place.endLine === place.line) {
      const range = new Range();
      range.setStart(...locate(line, place.column));
      range.setEnd(...locate(line, place.endColumn));
      CSS.highlights?.set("exact", new Highlight(range));
    }
  }

  /**
   * @param {string} [file]
   * @param {number} [number]
   */
  line(file, number) {
    return number ? this.lines.get(this.lines.size > 1 ? file : undefined)?.[number - 1] : undefined;
  }
}

/**
 * @param {HTMLElement} line
 * @param {number} column
 * @returns {[Node, number]}
 */
function locate(line, column) {
  const code = /** @type {Element} */ (line.lastElementChild);
  const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
  let rest = column - 1;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const length = node.textContent?.length ?? 0;
    if (rest <= length) return [node, rest];
    rest -= length;
  }
  return [code, code.childNodes.length];
}
