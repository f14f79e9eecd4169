// Marks in the source that are cleared together. They move with the text as it is edited.

export class Marks {
  /** @type {(() => void)[]} */
  #erasers = [];

  clear() {
    for (const erase of this.#erasers.splice(0)) erase();
  }

  /**
   * @param {MarkableDoc} doc
   * @param {{start: number, end: number}} range an empty one takes in the character before it
   * @param {string} className
   * @param {string} title
   */
  text(doc, { start, end }, className, title) {
    const [from, to] = [start === end ? start - 1 : start, end].map((index) => doc.posFromIndex(Math.max(0, index)));
    const mark = doc.markText(from, to, { className, attributes: { title } });
    this.#erasers.push(() => mark.clear());
  }

  /**
   * @param {MarkableDoc} doc
   * @param {number} line from 1
   * @param {"background" | "gutter"} where
   * @param {string} className
   */
  line(doc, line, where, className) {
    if (line > doc.lineCount()) return;
    const handle = doc.addLineClass(line - 1, where, className);
    this.#erasers.push(() => doc.removeLineClass(handle, where, className));
  }

  /**
   * @param {MarkableDoc} doc
   * @param {number} line from 1
   * @param {HTMLElement} badge
   */
  gutter(doc, line, badge) {
    if (line > doc.lineCount()) return;
    const handle = doc.setGutterMarker(line - 1, "marks", badge);
    this.#erasers.push(() => doc.setGutterMarker(handle, "marks", null));
  }
}
