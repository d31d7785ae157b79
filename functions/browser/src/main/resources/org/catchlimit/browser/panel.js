// The what-if panel. Its state is the settings that differ from the run's, and lives in the address.

const data = JSON.parse(document.getElementById("what-if-data").textContent);
const ask = openRun(data);
const panel = document.getElementById("what-if");

let changes = new Map();
let frameRequested = false;

/** However many changes come between two frames, only the last state is worked out. */
const updateSoon = () => {
  if (frameRequested) return;
  frameRequested = true;
  requestAnimationFrame(() => {
    frameRequested = false;
    update();
  });
};

const state = {
  lastPStar: 0,
  isFromOutside: false,
  value: (key) => changes.get(key) ?? data.settings[key] ?? "",
  changed: (key) => changes.has(key),
  lastOf: (keys) => [...changes.keys()].findLast((key) => keys.includes(key)),
  /** An empty text goes back to the run's value. */
  set(key, text) {
    if (text === "" || text === data.settings[key]) changes.delete(key);
    else changes.set(key, text);
    updateSoon();
  },
  setOneOf(keys, key, text) {
    keys.forEach((other) => changes.delete(other));
    state.set(key, text);
  },
};

const decoded = (text) => {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
};

const writeAddress = () => {
  const encoded = (text) => encodeURIComponent(text).replaceAll("%2C", ",");
  const words = [...changes].map(([key, text]) => `${encoded(key)}=${encoded(text)}`).join("&");
  if (words === location.hash.slice(1) || (words === "" && !location.hash.includes("="))) return;
  try {
    history.replaceState(null, "", words === "" ? location.href.split("#")[0] : `#${words}`);
  } catch {
    // Safari allows only so many a minute.
    setTimeout(writeAddress, 1000);
  }
};

/** A link to a section or a figure leaves the what-if as it is. */
const readAddress = () => {
  const words = location.hash.slice(1);
  if (words === "" || words.includes("=")) {
    const pairs = words.split("&").filter(Boolean).map((pair) => /^([^=]*)=?(.*)$/s.exec(pair));
    changes = new Map(pairs.map(([, key, text]) => [decoded(key), decoded(text)]));
  }
  updateFromOutside();
};

const updateFromOutside = () => {
  state.isFromOutside = true;
  update();
  state.isFromOutside = false;
};

/** Double quotes serve a shell, Windows's command prompt and PowerShell alike. */
const quoted = (word) => (/^[\w./=-]+$/.test(word) ? word : `"${word}"`);

/** --set takes a setting once, so the run's own gives way to a change, also one made in braces. */
const command = (answer) => {
  const settings = [...Object.entries(data.overrides).filter(([key]) => !answer.changedKeys.includes(key)), ...changes];
  const sets = settings.map(([key, text]) => `--set ${quoted(`${key}=${text}`)}`);
  return ["./catchlimit run", quoted(folder.value || "FOLDER"), ...sets, "--out results/what-if"].join(" ");
};

const controls = buildControls(data, state).map((control, index) => {
  const messages = element("div", { id: `what-if-messages-${index}`, class: "messages", "aria-live": "polite" });
  control.element.append(messages);
  for (const input of control.element.querySelectorAll("input[type=text], select")) input.setAttribute("aria-describedby", messages.id);
  return { ...control, messages };
});
const unseen = element("p", { class: "unseen" });
const otherMessages = element("div", { class: "messages", "aria-live": "polite" });

const tiles = ways.map((way) => ({
  ...way,
  limit: element("strong", { id: `what-if-limit-${way.hold}` }),
  note: element("span", { class: "note" }),
}));
const badge = element("strong", { class: "badge" });
const what = element("span");
const riskTitle = element("p", { class: "title" });
const yearTitle = element("p", { class: "title" });
const riskPlace = element("div", { class: "risks" });
const yearPlace = element("div", { class: "by-year" });

// The default results folder is named after the input folder.
const folder = element("input", { type: "text", id: "what-if-folder", value: decoded(location.pathname.split("/").at(-2) ?? "").replace(/[^\p{L}\d ._-]/gu, "") });
const commandText = element("code", { id: "what-if-command" });
const copy = element("button", { type: "button", id: "what-if-copy" }, "Copy the command");
const reset = element("button", { type: "button", id: "what-if-reset" }, "Reset");
const copied = element("span", { role: "status" });
const real = element(
  "details",
  { class: "real" },
  element("summary", {}, "Make it a real run"),
  element("label", {}, "Your input folder ", folder),
  commandText,
);

const showMessages = (answer) => {
  const places = [...controls.map((control) => control.messages), otherMessages];
  const lines = places.map(() => []);
  for (const message of answer.errors ?? answer.warnings) {
    const [, place, cause] = /^(?:(.*?): )?(.*)$/s.exec(message);
    const index = controls.findIndex((control) => control.about.test(place ?? ""));
    lines.at(index).push(element("p", { class: answer.errors ? "error" : "caution" }, element("small", {}, place ? `${place}: ` : ""), cause));
  }
  places.forEach((place, index) => place.replaceChildren(...lines[index].slice(0, 3)));
  controls.forEach((control, index) => {
    const invalid = Boolean(answer.errors) && lines[index].length > 0;
    for (const input of control.element.querySelectorAll("input[type=text]")) input.setAttribute("aria-invalid", invalid);
  });
};

/** The address can change settings that have no control, and the reader must know. */
const showUnseenChanges = () => {
  const hasControl = (key) => key === "surveyError" || panel.querySelector(`input[name="${CSS.escape(key)}"]`);
  const others = [...changes].filter(([key, text]) => !hasControl(key) && `${key}=${text}` !== "parameters.survey.n=1");
  unseen.textContent = others.length > 0 ? `Also changed: ${others.map(([key, text]) => `${key} = ${text}`).join("; ")}` : "";
};

const showNothing = () => {
  badge.textContent = "What if";
  what.textContent = "There is no answer until the marked value is mended.";
  for (const tile of tiles) {
    delete tile.limit.dataset.tonnes;
    tile.limit.textContent = "–";
  }
  for (const place of [...tiles.map((tile) => tile.note), riskTitle, yearTitle, riskPlace, yearPlace]) place.replaceChildren();
};

const showAnswer = (answer) => {
  state.lastPStar = answer.pStar;
  badge.textContent = answer.isWhatIf ? "What if" : answer.thinned ? "About the run" : "The run";
  what.textContent = `${answer.isWhatIf ? "Not the run. " : ""}Limit for a ${answer.acceptable} risk of ${answer.criterion}. ${answer.thinned}`;
  for (const tile of tiles) {
    const way = answer[tile.hold];
    tile.limit.dataset.tonnes = way.tonnes;
    tile.limit.textContent = way.words;
    tile.limit.classList.toggle("long", way.isBeyond);
    tile.note.textContent = `${way.verdict}\n${way.runCurve.length > 0 ? `The run gives ${way.runWords}.` : ""}`.trim();
  }
  riskTitle.textContent = `Mean risk of ${answer.criterion}, by quota${answer.final.runCurve.length > 0 ? " (the run is in grey)" : ""}`;
  yearTitle.textContent = `Risk in each year, at ${grouped(answer.quota)} t${answer.years.at(-1) - answer.years[0] >= answer.years.length ? " (× is a year that does not count)" : ""}`;
  const width = Math.max(280, riskPlace.clientWidth);
  riskPlace.replaceChildren(riskChart(answer, width, riskPlace.clientHeight || 240));
  yearPlace.replaceChildren(yearChart(answer, width, yearPlace.clientHeight || 100));
};

/** A fault in the engine must not leave the last answer standing. */
const answerNow = () => {
  try {
    return ask(Object.fromEntries(changes));
  } catch (fault) {
    return { errors: [`This page: it could not work that out (${fault.message}). Try it as a real run.`] };
  }
};

const update = () => {
  const start = performance.now();
  const answer = answerNow();
  panel.classList.toggle("changed", Boolean(answer.errors) || answer.isWhatIf);
  if (answer.errors) showNothing();
  else showAnswer(answer);
  showMessages(answer);
  showUnseenChanges();
  controls.forEach((control) => control.show(answer.errors ? undefined : answer));
  commandText.textContent = answer.errors ? "" : command(answer);
  copy.disabled = Boolean(answer.errors);
  copied.textContent = "";
  writeAddress();
  performance.clearMeasures("what-if");
  performance.measure("what-if", { start });
};

copy.addEventListener("click", async () => {
  real.open = true;
  try {
    await navigator.clipboard.writeText(commandText.textContent);
    copied.textContent = "Copied.";
  } catch {
    getSelection().selectAllChildren(commandText);
    copied.textContent = document.execCommand("copy") ? "Copied." : "Select the command, and copy it.";
  }
});
reset.addEventListener("click", () => {
  changes = new Map();
  updateFromOutside();
});
folder.addEventListener("input", updateSoon);

// The panel follows the page's own menus of criterion and status.
document.addEventListener("change", ({ target }) => {
  const choices = target.closest(".menus") && { criterion: data.criteria, status: data.statuses }[target.name];
  if (choices) {
    const { key, value } = choices[target.value];
    const keys = choices === data.criteria ? ["escapementThresholds", "fOverMThresholds"] : ["stockStatus", "pStar"];
    state.setOneOf(keys, key, target.selectedOptions[0].defaultSelected ? "" : String(value));
  }
});

panel.replaceChildren(
  element(
    "div",
    { class: "shown" },
    element(
      "div",
      { "aria-live": "polite" },
      element("p", { class: "state" }, badge, what),
      element("div", { class: "tiles" }, tiles.map((tile) => element("p", { class: `tile ${tile.hold}` }, element("span", {}, tile.name), tile.limit, tile.note))),
    ),
    riskTitle,
    riskPlace,
    yearTitle,
    yearPlace,
  ),
  element(
    "div",
    { class: "controls", role: "group", "aria-labelledby": "what-if-heading" },
    element("h3", { id: "what-if-heading" }, "What if…"),
    controls.map((control) => control.element),
    unseen,
    otherMessages,
    element("div", { class: "buttons" }, reset, copy, copied),
    real,
  ),
);
panel.classList.add("live");
window.addEventListener("hashchange", readAddress);
window.addEventListener("resize", updateSoon);
readAddress();
