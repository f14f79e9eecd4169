// The words beside the picture: what has just happened, the output so far, and the notes.

import { button, byId, grouped, make } from "./dom.js";

const CHANGES_SHOWN = 12;
const OUTPUT_PIECES_SHOWN = 2000;

/** @type {Record<string, string>} */
export const END_REASONS = {
  scope: "its scope was left",
  unreachable: "nothing reaches it any more",
  finalized: "its object was finalized",
};

/** @type {Record<string, string>} */
const RETURNS = { returned: "returns", threw: "is left by an exception", suspended: "is suspended" };

/**
 * What is about to happen at a stop.
 * @param {Run} run
 * @param {Stop} stop
 */
export function describeStop(run, { kind, event, thread, stacks }) {
  if (!event)
    return run.truncated ? "The recording ends here" : run.report ? "The program was stopped" : "The program has ended";
  const who = stacks.size > 1 || thread > 1 ? `Thread ${thread}: ` : "";
  if (kind === "return") return `${who}${event.method} ${RETURNS[event.how]} ${event.value ?? ""}`;
  return kind === "word" ? `${who}in the middle of line ${event.line}` : `${who}Line ${event.line} is next`;
}

/**
 * @param {Run} run
 * @param {TraceEvent} event
 * @returns {[string, string, string] | undefined} a verb, the code that it is about, and the rest
 */
function describeChange(run, event) {
  const variable = run.variables.get(event.id);
  const path = event.path ?? variable?.path;
  const via = run.variables.get(event.via ?? -1);
  const through = via ? ` through ${via.name}` : "";
  if (variable?.parent && ["create", "end", "extend", "capture"].includes(event.event)) return undefined;
  switch (event.event) {
    case "create":
      return ["created", event.value === null || variable?.targets ? path : `${path} = ${event.value}`, ""];
    case "write":
      return ["wrote", `${path} = ${event.value}`, through];
    case "read":
      return ["torn", `${path} read as ${event.value}`, ": its words come from different writes"];
    case "word":
      return [
        event.access === "read" ? "read" : "wrote",
        path,
        `, word ${event.word} of ${event.words}: ${event.bits}`,
      ];
    case "alias":
      return ["alias", path, " now names other storage"];
    case "capture":
      return ["captured", path, ` by the ${event.by}`];
    case "extend":
      return ["extended", path, ` outlives its scope: ${event.heldBy.replaceAll("->", "→")}`];
    case "end":
      return ["ended", path, `: ${END_REASONS[event.reason]}`];
    case "call":
      return [event.how === "resumed" ? "resumed" : "called", event.method, ""];
    default:
      return undefined;
  }
}

/**
 * @param {Run} run
 * @param {number} time
 */
export function showStory(run, time) {
  const stop = run.stops[time];
  const changes = stop.changes.map((event) => describeChange(run, event)).filter((change) => change !== undefined);
  const items = changes
    .slice(0, CHANGES_SHOWN)
    .map(([verb, code, rest]) => make("li", "", make("b", verb, verb), make("span", "", make("code", "", code), rest)));
  if (changes.length > items.length)
    items.push(make("li", "more", `and ${grouped(changes.length - items.length)} more`));
  byId("changes").replaceChildren(...(items.length ? items : [make("li", "more", "No variable changed.")]));

  const output = byId("output");
  const first = Math.max(0, stop.outputCount - OUTPUT_PIECES_SHOWN);
  const fresh = Math.max(first, run.stops[time - 1]?.outputCount ?? 0);
  output.replaceChildren(
    (first ? "…\n" : "") + run.output.slice(first, fresh).join(""),
    make("b", "", run.output.slice(fresh, stop.outputCount).join("")),
    make("span", "failure", stop.kind === "exit" && !run.truncated && run.report),
  );
  output.scrollTop = output.scrollHeight;
}

/**
 * @param {Run} run
 * @param {(time: number) => void} go
 */
export function showNotes(run, go) {
  const notes = run.notes.map(({ time, event }) =>
    make(
      "li",
      "",
      button("link", () => go(time), `Line ${event.line}`),
      ` ${event.text}`,
    ),
  );
  if (run.truncated) notes.unshift(make("li", "", run.report));
  byId("notes").replaceChildren(...notes);
  byId("notes-panel").hidden = notes.length === 0;
}
