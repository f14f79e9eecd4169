// The page of a rejected program: each error, and the path that leads to it.

import { button, byId, make } from "../dom.js";

/**
 * Sets what stands between backticks as code.
 * @param {string} text
 */
function prose(text) {
  return text.split(/`([^`]*)`/).map((piece, i) => (i % 2 ? make("code", "", piece) : piece));
}

/**
 * @param {Problem[]} problems
 * @param {import("./source.js").SourcePane} source
 */
export function showProblems(problems, source) {
  const cards = problems.map((problem) => {
    /** @type {(place: Remark) => void} */
    const select = (place) => {
      source.clear();
      for (const other of cards) other.classList.toggle("selected", other === card);
      problem.witness.forEach((step, i) => source.mark(step, "witness", `${i + 1}`));
      source.mark(problem, "faulty", "✖");
      const step = problem.witness.indexOf(place);
      source.focus(place, place === problem ? "faulty" : "current", place === problem ? "✖" : `${step + 1 || "▶"}`);
    };
    /** @type {(remark: Remark) => HTMLElement} */
    const item = (remark) =>
      make(
        "li",
        "",
        !!remark.line && button("link", () => select(remark), `Line ${remark.line}`),
        " ",
        ...prose(remark.text),
      );
    const title = [make("b", "code", problem.code), !!problem.line && make("span", "where", `line ${problem.line}`)];
    const card = make(
      "article",
      "problem",
      button("headline", () => select(problem), ...title, make("span", "", problem.text)),
      problem.witness.length > 0 && make("h3", "", "How it comes about"),
      make("ol", "", ...problem.witness.map(item)),
      make("ul", "", ...problem.notes.map(item)),
    );
    return card;
  });
  byId("problems").replaceChildren(...cards);
  byId("verdict").textContent =
    `The program did not run: ${problems.length} ${problems.length > 1 ? "errors" : "error"}`;
  cards[0].querySelector("button")?.click();
}
