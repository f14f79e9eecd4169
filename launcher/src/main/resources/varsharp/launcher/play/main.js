// Joins the parts of the playground.

import { byId, onPress } from "../viewer/dom.js";
import { downloadPage, downloadSource } from "./downloads.js";
import { Editor } from "./editor.js";
import { Exploration } from "./exploration.js";
import { Files } from "./files.js";
import { setUpFrame } from "./frame.js";
import { Input } from "./input.js";
import { Menu, programsOf } from "./menu.js";
import { showNotice } from "./notices.js";
import { Problems } from "./problems.js";
import { Runs } from "./runs.js";
import { ask, sentenceOf } from "./server.js";
import { Settings } from "./settings.js";
import { findViewer, Stage } from "./stage.js";

/**
 * @param {WorkspaceFacts} facts
 * @param {ViewerApi} viewer
 */
function start(facts, viewer) {
  const programs = programsOf(facts);
  const sheets = programs.flatMap((program) => program.sheets);
  /** @type {Editor} */
  const editor = new Editor((sheet, line, direction) => stage.runTo(sheet, line, direction));
  const stage = new Stage(viewer, editor);
  const problems = new Problems(editor);
  const settings = new Settings(facts, changed);
  const input = new Input(() => {
    stage.goToEnd();
    changed();
  });
  /** @type {Exploration} */
  const exploration = new Exploration(
    () => runs.run(),
    (rows) => stage.follow(rows),
  );
  const runs = new Runs(() => [...program(), ...exploration.fields], { problems, stage, input });
  const menu = new Menu(programs, open);
  const files = new Files(
    sheets.filter((sheet) => sheet.isFile),
    refresh,
    (sheet) => editor.focus(sheet),
  );

  /** @returns {Fields} */
  function program() {
    const sources = editor.sheets.flatMap(({ name, text }) => Object.entries({ name, text }));
    return [...sources, ...settings.fields, ...input.fields];
  }

  /** @param {Playable} chosen */
  function open(chosen) {
    editor.open(chosen.sheets);
    problems.show([]);
    settings.open(chosen.key);
    input.open(chosen.key);
    stage.open(chosen);
    changed();
  }

  function changed() {
    exploration.close();
    runs.changed();
  }

  function refresh() {
    editor.refresh();
    menu.refresh();
  }

  function save() {
    if (editor.sheet.isFile) files.save(editor.sheet);
    else downloadSource(editor.sheet);
  }

  for (const sheet of sheets) {
    CodeMirror.on(sheet.doc, "change", () => {
      if (editor.sheets.includes(sheet)) changed();
      refresh();
    });
  }
  onPress("save", save);
  onPress("revert", () => files.revert(editor.sheet));
  onPress("download-source", () => downloadSource(editor.sheet));
  onPress("download-page", async () => {
    await runs.settle();
    if (runs.data) downloadPage(editor.sheets[0].name, runs.data);
  });
  onPress("explore", async () => {
    await runs.settle();
    exploration.start(program());
  });
  for (const target of [window, /** @type {HTMLIFrameElement} */ (byId("viewer")).contentWindow]) {
    target?.addEventListener("keydown", (event) => {
      if (event.key !== "s" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
      event.preventDefault();
      save();
    });
  }
  setUpFrame(viewer);
  menu.start(facts.first);
}

/** @type {Promise<WorkspaceFacts>} */
const workspace = ask("workspace");
Promise.all([workspace, findViewer()])
  .then(([facts, viewer]) => start(facts, viewer))
  .catch((failure) => {
    showNotice("server", `The playground cannot start. ${sentenceOf(failure)}`);
    reportError(failure);
  });
