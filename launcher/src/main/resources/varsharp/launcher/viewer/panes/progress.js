// Says where the run is: in the margin of the source, and in a sentence over the picture.

import { byId, make } from "../dom.js";
import { haltOf, lineKey } from "../model/places.js";
import { valueAt } from "../model/series.js";
import { lineName } from "./source.js";

const CALLERS_MARKED = 50;

/** @type {Record<string, string>} */
const RETURNS = { returned: "returns", threw: "is left by the exception", suspended: "is suspended" };

/** @type {Record<string, string>} */
const ENDINGS = {
  ended: "The program has ended",
  threw: "The program has ended with an unhandled exception",
  overflowed: "The stack has overflowed",
  deadlocked: "Deadlock: no thread can go on",
  stopped: "The program was stopped",
  waiting: "The program is waiting for input",
  truncated: "The recording ends here",
};

/** @param {TraceEvent} thrown */
export function exceptionName({ type }) {
  return type.replace(/^[\w.]*\./, "");
}

/**
 * @param {Run} run
 * @param {number} time
 * @param {import("./source.js").SourcePane} source
 */
export function showProgress(run, time, source) {
  const stop = run.stops[time];
  const { kind, event, thrown } = stop;
  source.clear();
  const callers = [];
  for (let call = stop.stacks.get(stop.thread); call?.caller && callers.length < CALLERS_MARKED; call = call.caller) {
    callers.push(call.site);
  }
  const done = finishedLine(run, time);
  if (done && !callers.some((site) => lineKey(site) === lineKey(done))) source.mark(done, "previous", "✓");
  for (const site of callers) source.mark(site, "calling", "⋯");
  markThreads(run, time, source);
  if (thrown) source.annotate(thrown, "failure", `${exceptionName(thrown)}: ${thrown.message}`);
  if (thrown && (kind === "throw" || kind === "exit")) {
    source.focus(thrown, "failed", "✖");
  } else if (kind === "exit" && run.ending !== "ended") {
    const [style, sign] = run.ending === "overflowed" ? ["failed", "✖"] : ["current", "■"];
    source.focus(haltOf(run, stop), style, sign);
  } else {
    source.focus(event, "current", kind === "return" ? "↩" : "▶");
    source.mark(thrown, "failed", "✖");
  }
  byId("status").replaceChildren(describeStop(run, time));
  byId("status").classList.toggle("failure", thrown !== undefined && kind !== "step");
  byId("statement").replaceChildren(make("code", "", source.text(kind === "exit" ? thrown : event)));
}

/**
 * The line that has just run to its end, if any has.
 * @param {Run} run
 * @param {number} time
 */
function finishedLine(run, time) {
  const [before, stop] = [run.stops[time - 1], run.stops[time]];
  const wasCutShort = stop.kind === "exit" && run.ending !== "ended";
  if (!before || stop.thrown || wasCutShort || before.thread !== stop.thread) return undefined;
  if (before.kind !== "return") return before.event;
  const call = before.stacks.get(before.thread);
  return call?.caller && call.site;
}

/**
 * @param {Run} run
 * @param {number} time
 * @param {import("./source.js").SourcePane} source
 */
function markThreads(run, time, source) {
  const { stacks, thread: running } = run.stops[time];
  for (const [id, places] of stacks.size > 1 ? run.threads : []) {
    const lock = run.locks.awaitedBy(id, time);
    const text = lock ? `thread ${id} waits` : `thread ${id}`;
    if (stacks.has(id)) source.annotate(valueAt(places, time), id === running ? "thread active" : "thread", text);
  }
}

/**
 * @param {Run} run
 * @param {number} time
 */
function describeStop(run, time) {
  const { kind, event, thread, stacks } = run.stops[time];
  if (!event) return ENDINGS[run.ending];
  const line = lineName({ line: event.line });
  const isFatal = run.ending === "threw" && time === run.end;
  const sentence = {
    step: () => `${line} is next`,
    word: () => `in the middle of ${line}`,
    switch: () => `paused at ${line}`,
    throw: () => `${line} throws ${exceptionName(event)}${isFatal ? ", and nothing catches it" : ""}`,
    return: () => `${event.method} ${RETURNS[event.how]} ${event.value ?? ""}`,
    exit: () => "",
  }[kind]();
  if (stacks.size > 1 || thread > 1) return `Thread ${thread}: ${sentence}`;
  return kind === "return" ? sentence : sentence[0].toUpperCase() + sentence.slice(1);
}
