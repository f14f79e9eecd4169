// Starts the page.

import { byId } from "./dom.js";
import { unpack } from "./load.js";
import { showMemory } from "./memory.js";
import { Player } from "./player.js";
import { showProblems } from "./problems.js";
import { buildRun } from "./run.js";
import { SourcePane } from "./source.js";
import { describeStop, showNotes, showStory } from "./story.js";
import { buildTimeline, showTimeline } from "./timeline.js";

/**
 * @param {Run} run
 * @param {SourcePane} source
 */
function showRun(run, source) {
  /** @type {Variable | undefined} */
  let chosen;
  /** @type {(variable: Variable | undefined, time: number) => void} */
  const choose = (variable, time) => {
    chosen = variable;
    player.go(time);
  };
  const player = new Player(run.stops, (time) => {
    const stop = run.stops[time];
    byId("status").textContent = describeStop(run, stop);
    source.clear();
    source.mark(run.stops[time - 1]?.event, "previous", "✓");
    source.focus(stop.event, "current", stop.kind === "return" ? "↩" : "▶");
    showStory(run, time);
    showTimeline(run, time, chosen, choose);
    showMemory(run, time, chosen);
  });
  buildTimeline(run, choose);
  showNotes(run, (time) => player.go(time));
  byId("dismiss").addEventListener("click", () => choose(undefined, player.time));
  addEventListener("resize", () => showMemory(run, player.time, chosen));
  player.followFragment();
}

function setUpTheme() {
  let dark = matchMedia("(prefers-color-scheme: dark)").matches;
  const apply = () => {
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    byId("theme").textContent = dark ? "Light" : "Dark";
  };
  byId("theme").addEventListener("click", () => {
    dark = !dark;
    apply();
  });
  apply();
}

setUpTheme();
try {
  const { heading, events } = await unpack(byId("data").textContent ?? "");
  document.title = `${heading.title} - varsharp`;
  byId("title").textContent = heading.title;
  document.body.className = heading.problems.length ? "rejected" : "ran";
  const source = new SourcePane(heading.files);
  if (heading.problems.length) showProblems(heading.problems, source);
  else showRun(buildRun(events), source);
} catch (failure) {
  document.body.className = "failed";
  byId("status").textContent = `This page is damaged, or the browser is too old to show it (${failure}).`;
}
