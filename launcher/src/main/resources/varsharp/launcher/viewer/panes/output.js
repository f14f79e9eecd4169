// The program's output so far with what was typed, and the notes on the run.

import { button, byId, make } from "../dom.js";

const PIECES_SHOWN = 500;
const CHARACTERS_SHOWN = 20_000;

/**
 * @param {Run} run
 * @param {number} time
 */
export function showOutput(run, time) {
  const { outputCount } = run.stops[time];
  const fresh = run.stops[time - 1]?.outputCount ?? 0;
  const pieces = [];
  let room = CHARACTERS_SHOWN;
  let index = outputCount - 1;
  for (; index >= 0 && room > 0 && pieces.length < PIECES_SHOWN; index--) {
    const { event, text } = run.output[index];
    const shown = text.slice(-room);
    pieces.unshift(event === "input" ? make("kbd", "", shown) : index >= fresh ? make("b", "", shown) : shown);
    room -= text.length;
  }
  const hasFailed = time >= run.end && run.ending !== "truncated";
  const output = byId("output");
  output.replaceChildren(index >= 0 || room < 0 ? "…\n" : "", ...pieces);
  const report = output.appendChild(make("span", "failure", hasFailed && run.report));
  // A stack trace starts with what matters, and output ends with it.
  output.scrollTop = hasFailed && run.report ? report.offsetTop - output.clientHeight / 4 : output.scrollHeight;
}

/**
 * @param {Run} run
 * @param {(time: number) => void} go
 */
export function showNotes(run, go) {
  /** @type {(time: number, line: number, text: string) => HTMLElement} */
  const item = (time, line, text) =>
    make(
      "li",
      "",
      button("link", () => go(time), `Line ${line}`),
      ` ${text}`,
    );
  const notes = run.notes.map(({ time, event }) => item(time, event.line, event.text));
  for (const { variable, read, lost, write, died } of run.lostUpdates.slice(0, 1)) {
    const text = `Thread ${write.thread} wrote '${variable.name}' from the stale value ${read.value}, so thread ${lost.thread}’s update was lost.`;
    notes.push(item(died - 1, write.line, text));
  }
  if (run.ending === "truncated") notes.unshift(make("li", "", run.report));
  byId("notes").replaceChildren(...notes);
  byId("notes").hidden = notes.length === 0;
}
