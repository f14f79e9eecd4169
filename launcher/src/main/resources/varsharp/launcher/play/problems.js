// Diagnostics: underlined in the source, listed over the run, and for the chosen one a path drawn down the margin.

import { button, byId, make } from "../viewer/dom.js";
import { shortName } from "./downloads.js";
import { Marks } from "./marks.js";

/**
 * Sets what stands between backticks as code.
 * @param {string} text
 */
function prose(text) {
  return text.split(/`([^`]*)`/).map((piece, i) => (i % 2 ? make("code", "", piece) : piece));
}

export class Problems {
  #editor;
  #underlines = new Marks();
  #path = new Marks();
  /** @type {Diagnostic[]} */
  #diagnostics = [];
  /** @type {Map<Diagnostic, HTMLElement>} */
  #cards = new Map();
  /** Whether their places are still those of the text. */
  #areFresh = false;

  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    editor.onCursor((index) => {
      const under = this.#errors.find(
        ({ span }) => span?.file === editor.sheet.name && span.start <= index && index <= span.end,
      );
      if (under && this.#areFresh) this.#choose(under);
    });
  }

  get #errors() {
    return this.#diagnostics.filter((diagnostic) => diagnostic.isError);
  }

  /** The first warning, in a sentence; or nothing. */
  get caution() {
    const [first, ...others] = this.#diagnostics.filter((diagnostic) => !diagnostic.isError);
    const more = others.length ? ` (and ${others.length} more)` : "";
    return first?.span ? `${this.#where(first.span)}, warning: ${first.text}${more}` : "";
  }

  outdate() {
    this.#areFresh = false;
  }

  /** @param {Diagnostic[]} diagnostics */
  show(diagnostics) {
    this.#diagnostics = diagnostics;
    this.#areFresh = true;
    const errors = this.#errors;
    this.#cards = new Map(errors.map((error) => [error, this.#card(error)]));
    const title = `${errors.length > 1 ? "These errors keep" : "This error keeps"} the program from running`;
    byId("problems").replaceChildren(make("h2", "", title), ...this.#cards.values());
    byId("problems").hidden = errors.length === 0;
    this.#editor.batch(() => {
      this.#underlines.clear();
      for (const { span, isError, code, text } of diagnostics) {
        if (span) this.#underlines.text(this.#docOf(span), span, isError ? "error" : "warning", `${code}: ${text}`);
      }
      this.#choose(errors[0]);
    });
  }

  /** @param {Diagnostic} error */
  #card(error) {
    /** @param {Message} message */
    const goTo = ({ span }) => {
      if (span) this.#editor.goTo(span);
      if (this.#areFresh) this.#choose(error);
    };
    /** @param {Message} message */
    const item = (message) =>
      make(
        "li",
        "",
        message.span && button("link", () => goTo(message), this.#where(message.span)),
        " ",
        ...prose(message.text),
      );
    const where = error.span && make("span", "where", this.#where(error.span));
    return make(
      "article",
      "card bad",
      button("headline", () => goTo(error), make("b", "", error.code), where, make("span", "", error.text)),
      make("ol", "", ...error.witness.map(item)),
      make("ul", "", ...error.notes.map(item)),
    );
  }

  /** @param {Excerpt} span */
  #where({ file, line }) {
    return this.#editor.sheets.length > 1 ? `${shortName(file)}, line ${line}` : `Line ${line}`;
  }

  /** @param {Excerpt} span */
  #docOf({ file }) {
    return this.#editor.sheetNamed(file).doc;
  }

  /** @param {Diagnostic | undefined} error */
  #choose(error) {
    for (const [each, card] of this.#cards) card.classList.toggle("chosen", each === error);
    this.#path.clear();
    const steps = (error?.witness ?? []).flatMap(({ span, text }, i) =>
      span ? [{ span, text, label: `${i + 1}` }] : [],
    );
    for (const { span, text } of steps) this.#path.text(this.#docOf(span), span, "witness", text);
    if (error?.span && !steps.some(({ span }) => span.line === error.span?.line)) {
      steps.push({ span: error.span, text: error.text, label: "✖" });
    }
    for (const { name, doc } of this.#editor.sheets) {
      const here = steps.filter(({ span }) => span.file === name);
      const lines = here.map(({ span }) => span.line);
      for (let line = Math.min(...lines); line <= Math.max(...lines); line++) {
        const stops = here.filter(({ span }) => span.line === line);
        const badge = make("span", stops.length ? "badge" : "", stops.map(({ label }) => label).join(","));
        badge.title = stops.map(({ text }) => text).join("\n");
        this.#path.gutter(doc, line, badge);
        if (here.length > 1) this.#path.line(doc, line, "gutter", "on-path");
      }
    }
  }
}
