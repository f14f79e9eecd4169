// Walks every stop of the page, and measures what the browser has drawn. The result lists what is wrong.
(() => {
  const SMALLEST_TEXT = 11;
  const SPACING = 5;
  const faults = [];
  const pane = document.getElementById("memory");
  const world = document.getElementById("world");
  const all = (selector) => [...pane.querySelectorAll(selector)];
  const overlap = (a, b, slack) =>
    a.left < b.right - slack && b.left < a.right - slack && a.top < b.bottom - slack && b.top < a.bottom - slack;
  const isWithin = (inner, outer, slack) =>
    inner.left >= outer.left - slack &&
    inner.right <= outer.right + slack &&
    inner.top >= outer.top - slack &&
    inner.bottom <= outer.bottom + slack;

  function measure() {
    for (const animation of document.getAnimations()) animation.finish();
    const camera = world.getScreenCTM();
    const boxes = all(".box").map((element) => {
      const rect = (element.querySelector(".body") ?? element).getBoundingClientRect();
      const corner = new DOMPoint(rect.left, rect.top).matrixTransform(camera.inverse());
      const name = element.querySelector("text").textContent;
      return { element, key: element.dataset.key, name, rect, corner, isObject: element.matches(".heap:not(.frame)") };
    });
    const objects = new Map(boxes.filter((box) => box.isObject).map((box) => [box.key, box]));
    const links = all(".arrow")
      .map((arrow) => arrow.dataset)
      .filter(({ from }) => objects.has(from))
      .map(({ cell, to }) => `${cell}>${to}`);
    const variables = new Map(all(".cell[aria-label*=' = ']").map((cell) => [cell.dataset.item, cell]));
    const values = new Map([...variables].map(([key, cell]) => [key, cell.querySelector("text").textContent]));
    return { camera, boxes, objects, variables, values, structure: `${[...objects.keys()].sort()} ${links.sort()}` };
  }

  function* overlaps({ boxes }) {
    for (const [i, box] of boxes.entries()) {
      for (const other of boxes.slice(0, i)) {
        if (overlap(box.rect, other.rect, 0)) yield `${box.name} overlaps ${other.name}`;
      }
      for (const text of box.element.querySelectorAll("text")) {
        if (!isWithin(text.getBoundingClientRect(), box.rect, 1.5))
          yield `${text.textContent} sticks out of ${box.name}`;
      }
    }
  }

  // Asking the browser for points is slow, and most arrows stay as they are from one stop to the next.
  const sampled = new Map();
  function pointsOf(path) {
    const shape = path.getAttribute("d");
    if (!sampled.has(shape)) {
      const length = Math.ceil(path.getTotalLength() / SPACING) + 1;
      sampled.set(
        shape,
        Array.from({ length }, (_, i) => path.getPointAtLength(i * SPACING)),
      );
    }
    return sampled.get(shape);
  }

  // An arrow starts at a dot in its own cell, and may be inside its own box only on the straight way out from there.
  function* crossings({ boxes, camera }) {
    for (const arrow of all(".arrow")) {
      const path = arrow.querySelector("path");
      const { from, to } = arrow.dataset;
      const bounds = path.getBoundingClientRect();
      const near = boxes.filter((box) => overlap(box.rect, bounds, -1));
      const points = pointsOf(path).map((point) => {
        const [x, y] = [point.x * camera.a + camera.e, point.y * camera.d + camera.f];
        return { left: x, right: x, top: y, bottom: y };
      });
      const crossed = new Set();
      points.forEach((point, i) => {
        const box = near.find(({ rect }) => overlap(rect, point, 1));
        if (box && (box.key !== from || i * SPACING > 12)) crossed.add(box.name);
      });
      for (const name of crossed) yield `the arrow from ${from} to ${to} passes through ${name}`;
      if (!isWithin(points.at(-1), boxes.find((box) => box.key === to).rect, 1.5)) yield `an arrow misses ${to}`;
    }
  }

  function* hiddenChanges({ camera }) {
    const view = pane.getBoundingClientRect();
    const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
    for (const changed of all(".cell.changed, .box.changed .head")) {
      const text = changed.querySelector("text");
      const rect = changed.getBoundingClientRect();
      const size = parseFloat(getComputedStyle(text).fontSize) * camera.a;
      if (!isWithin(rect, view, 0) || !isWithin(rect, screen, 0)) yield `${changed.ariaLabel} is out of view`;
      if (size < SMALLEST_TEXT) yield `${changed.ariaLabel} is in text of ${size} px`;
    }
    const verbs = [...document.querySelectorAll("#changes b")].map((verb) => verb.textContent);
    const isMarked = pane.querySelector(".changed") !== null;
    if (isMarked && !verbs.length) yield "something is marked as changed, and the words do not say so";
    if (!isMarked && verbs.some((verb) => verb === "made" || verb === "changed")) yield "a change is not marked";
  }

  // What the page marks as changed is not taken on trust.
  function* unmarkedChanges(before, now) {
    for (const [key, cell] of now.variables) {
      const hasChanged = before?.values.has(key) && before.values.get(key) !== now.values.get(key);
      if (hasChanged && !cell.matches(".changed, .remark, .torn")) yield `${cell.ariaLabel} is not marked as changed`;
    }
  }

  function* moves(before, now) {
    if (before?.structure !== now.structure) return;
    for (const [key, { name, corner }] of now.objects) {
      const old = before.objects.get(key).corner;
      if (Math.hypot(corner.x - old.x, corner.y - old.y) > 0.5) yield `${name} moved though no link changed`;
    }
  }

  const forward = document.getElementById("forward");
  document.getElementById("first").click();
  const result = { stops: 0, changes: 0, arrows: 0, cameraMoves: 0, faults };
  for (let before; ; forward.click()) {
    const now = measure();
    for (const check of [
      overlaps(now),
      crossings(now),
      hiddenChanges(now),
      unmarkedChanges(before, now),
      moves(before, now),
    ]) {
      for (const fault of check) faults.push(`step ${viewer.place.step}.${viewer.place.part}: ${fault}`);
    }
    result.stops++;
    result.changes += all(".cell.changed, .box.changed").length;
    result.arrows += all(".arrow").length;
    const isStill = ["a", "e", "f"].every((part) => now.camera[part] === before?.camera[part]);
    if (before?.structure === now.structure && now.objects.size > 0 && !isStill) result.cameraMoves++;
    before = now;
    if (forward.ariaDisabled === "true") return result;
  }
})();
