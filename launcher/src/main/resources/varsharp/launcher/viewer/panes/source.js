// The source pane, which shows one file at a time.

import { button, byId, make, reveal } from "../dom.js";
import { highlight } from "./highlight.js";

/** @typedef {{file?: string, title: string, lines: HTMLElement[], listing: HTMLElement, tab: HTMLElement}} Listing */

/**
 * A file's name without its folders, which mean nothing to those who are sent the page.
 * @param {string} name
 */
function withoutFolders(name) {
  return name.replace(/^.*[/\\]/, "");
}

/**
 * Indentation is drawn at half its width, which leaves a narrow pane fewer lines to wrap.
 * @param {{kind: string, text: string}[]} pieces of one line
 */
function codeOf(pieces) {
  const indent = /^ */.exec(pieces[0]?.text ?? "")?.[0] ?? "";
  const rest = pieces.map(({ kind, text }, i) => make("span", kind, i ? text : text.slice(indent.length)));
  const code = make("code", "", make("span", "indent", indent), ...rest);
  code.style.setProperty("--hang", `${Math.min(indent.length / 2, 16) + 2}ch`);
  return code;
}

export class SourcePane {
  /** @type {Listing[]} */
  listings = [];
  /** @type {Listing | undefined} */
  shown;
  /** @type {HTMLElement[]} */
  marked = [];

  /** @param {SourceText[]} files */
  load(files) {
    this.clear();
    this.shown = undefined;
    this.listings = files.map(({ name, text }) => {
      const lines = highlight(text.trimEnd()).map((pieces, i) => {
        const code = codeOf(pieces);
        return make("div", "line", make("span", "marker"), make("span", "line-number", `${i + 1}`), code);
      });
      const listing = make("div", "listing");
      for (const line of lines) listing.append(line);
      const file = files.length > 1 ? name : undefined;
      const title = withoutFolders(name);
      return { file, title, lines, listing, tab: button("tab", () => this.open(file), title) };
    });
    byId("files").replaceChildren(...(files.length > 1 ? this.listings.map(({ tab }) => tab) : []));
    this.open(this.listings[0]?.file);
  }

  /** @param {string} [file] */
  open(file) {
    const wanted = this.listing(file);
    if (!wanted || wanted === this.shown) return;
    this.shown = wanted;
    for (const { tab } of this.listings) tab.ariaPressed = `${tab === wanted.tab}`;
    byId("source").replaceChildren(wanted.listing);
    byId("title").textContent = wanted.title;
    document.title = `${wanted.title} - varsharp`;
  }

  clear() {
    for (const line of this.marked.splice(0)) {
      line.className = "line";
      line.removeAttribute("aria-current");
      line.firstElementChild?.replaceChildren();
      line.querySelector(".aside")?.remove();
    }
    CSS.highlights?.clear();
  }

  /**
   * @param {Partial<Position> | undefined} place
   * @param {string} style
   * @param {string} sign what stands in the margin
   */
  mark(place, style, sign) {
    const line = this.line(place);
    if (!line) return undefined;
    line.classList.add(style);
    if (sign) line.firstElementChild?.replaceChildren(sign);
    this.marked.push(line);
    return line;
  }

  /**
   * Writes some words under a line.
   * @param {Partial<Position> | undefined} place
   * @param {string} style
   * @param {string} text
   */
  annotate(place, style, text) {
    const line = this.mark(place, "annotated", "");
    const aside = line?.querySelector(".aside") ?? line?.appendChild(make("div", "aside"));
    aside?.append(make("span", style, text));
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
    this.open(place.file);
    this.revealCurrent();
    if (place.column && place.endColumn && place.endLine === place.line) {
      const range = new Range();
      range.setStart(...locate(line, place.column));
      range.setEnd(...locate(line, place.endColumn));
      CSS.highlights?.set("exact", new Highlight(range));
    }
  }

  revealCurrent() {
    const line = byId("source").querySelector("[aria-current]");
    if (line) reveal(byId("source"), line);
  }

  /** @param {string} [file] */
  listing(file) {
    return this.listings.find((listing) => listing.file === undefined || listing.file === file);
  }

  /** @param {Partial<Position>} [place] */
  line(place) {
    return place?.line ? this.listing(place.file)?.lines[place.line - 1] : undefined;
  }

  /** @param {Partial<Position>} [place] */
  text(place) {
    return this.line(place)?.querySelector("code")?.textContent.trim() ?? "";
  }
}

/**
 * Such as `line 7`, or with several files `line 7 of Account.cs`.
 * @param {Position} place
 */
export function lineName({ line, file }) {
  return file ? `line ${line} of ${withoutFolders(file)}` : `line ${line}`;
}

/**
 * @param {HTMLElement} line
 * @param {number} column
 * @returns {[Node, number]}
 */
function locate(line, column) {
  const code = /** @type {Element} */ (line.querySelector("code"));
  const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
  let rest = column - 1;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const length = node.textContent?.length ?? 0;
    if (rest <= length) return [node, rest];
    rest -= length;
  }
  return [code, code.childNodes.length];
}
