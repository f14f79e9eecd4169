// Runs in the playground's page. Edits the program by turns into a wrong one and a right one, and times what follows.
const [rounds, done] = arguments;
const editor = document.querySelector(".CodeMirror").CodeMirror;
const viewer = document.getElementById("viewer").contentDocument;
const line = editor.getValue().split("\n").findIndex((text) => text.startsWith("int loans"));

const until = (test) =>
  new Promise((met) => {
    const poll = () => (test() ? met() : setTimeout(poll, 1));
    poll();
  });

/** Milliseconds from an edit until the frame that shows its result has been painted. */
async function time(text, isShown) {
  const start = performance.now();
  editor.replaceRange(text, { line, ch: 0 }, { line });
  await until(isShown);
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  const taken = performance.now() - start;
  await until(() => !["pending", "running"].includes(document.body.dataset.run));
  return taken;
}

(async () => {
  const times = { diagnostics: [], run: [] };
  for (let round = 1; round <= rounds; round++) {
    times.diagnostics.push(await time(`int loans; // ${round}`, () => document.querySelector("#editor .error")));
    const isDrawn = () => viewer.getElementById("output").textContent.endsWith(`\n${round + 10} loans\n`);
    times.run.push(await time(`int loans = ${round};`, isDrawn));
  }
  done(times);
})();
