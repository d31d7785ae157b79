// The panel's controls. Each reads and writes settings in the words of --set, and judges none of them.

/**
 * Gives the rows of the form. A row has its element, the pattern by which a message is known to be
 * about it, and show(answer), which sets it from the state; the answer is absent while there is an error.
 */
const buildControls = (data, state) => {
  const firstOfList = (text) => text.replace(/^\[/, "").split(/,\s|]/)[0];
  const roundUp = (value) => Number((value * 1.1).toPrecision(1));

  /** Not while the reader types in it. */
  const fill = (input, text) => {
    if (input !== document.activeElement || state.isFromOutside) input.value = text;
  };

  const box = (key, name, onInput = (text) => state.set(key, text)) => {
    const input = element("input", { type: "text", inputmode: "decimal", name: key, "aria-label": name, autocomplete: "off" });
    input.addEventListener("input", () => onInput(input.value.trim()));
    return input;
  };

  /** A slider with a box to type in. */
  const number = (key, name, most, onInput = (text) => state.set(key, text)) => {
    const step = Number((10 ** Math.floor(Math.log10(most / 50))).toPrecision(1));
    const typed = box(key, name, onInput);
    const slider = element("input", { type: "range", min: step, max: most, step, "aria-label": `${name}, slider` });
    slider.addEventListener("input", () => onInput(slider.value));
    const show = (text = state.value(key)) => {
      fill(typed, text);
      slider.value = text === "" ? step : text;
    };
    return { element: element("span", { class: "number" }, slider, typed), show };
  };

  const menu = (name, options, onChange) => {
    const select = element("select", { "aria-label": name }, Object.entries(options).map(([value, text]) => element("option", { value }, text)));
    select.addEventListener("change", () => onChange(select.value));
    return select;
  };

  const row = (heading, about, parts, show) => ({
    element: element("div", { class: "control" }, element("span", { class: "heading" }, heading), element("div", { class: "inputs" }, parts)),
    about,
    show,
  });

  const single = (key, name, most) => {
    const control = number(key, name, most);
    return row(name, new RegExp(key), [control.element], () => control.show());
  };

  const range = (symbol, name, most) => {
    const keys = ["min", "max"].map((end) => `parameters.${symbol}.${end}`);
    const top = most ?? roundUp(2 * Number(data.settings[keys[1]]));
    const ends = [number(keys[0], `${name}, lowest`, top), number(keys[1], `${name}, highest`, top)];
    return row(name, new RegExp(`parameters\\.${symbol}\\b`), ends.map((end) => end.element), () => ends.forEach((end) => end.show()));
  };

  /** A menu of two settings, of which one is in force, and the value of that one. */
  const eitherOf = (name, about, options, chosen) => {
    const keys = Object.keys(options);
    const pick = (key, text) => state.setOneOf(keys, key, text);
    const controls = keys.map((key) => number(key, options[key].name, options[key].most, (text) => pick(key, text)));
    const select = menu(name, Object.fromEntries(keys.map((key) => [key, options[key].name])), (key) => pick(key, options[key].start()));
    return row(select, about, controls.map((control) => control.element), (answer) => {
      select.value = chosen();
      keys.forEach((key, index) => {
        controls[index].element.hidden = key !== chosen();
        controls[index].show(state.changed(key) && !state.value(key).includes(",") ? state.value(key) : options[key].shown(answer));
      });
    });
  };

  const policy = () => {
    const lowest = (key) => firstOfList(state.value(key));
    const pStar = { name: "Acceptable risk P*", most: 0.5, start: () => String(state.lastPStar), shown: () => lowest("pStar") };
    const stockStatus = { name: "Status B/Bmsy", most: 2, start: () => "", shown: () => lowest("stockStatus") };
    // A P* in the run's own settings cannot be taken back by --set.
    const options = "pStar" in data.settings ? { pStar } : { stockStatus, pStar };
    return eitherOf("Policy", /stockStatus|pStar/, options, () => (state.value("pStar") === "" ? "stockStatus" : "pStar"));
  };

  const criterion = () => {
    const threshold = (key) => (answer) => (answer ? String(answer.threshold) : state.value(key));
    const ratios = data.criteria.filter((one) => one.key === "fOverMThresholds").map((one) => one.value);
    const [twoThirds] = ratios.sort((a, b) => Math.abs(a - 0.666) - Math.abs(b - 0.666));
    const options = {
      escapementThresholds: { name: "Escapement below", most: 0.99, start: () => "", shown: threshold("escapementThresholds") },
      fOverMThresholds: { name: "F/M above", most: 3, start: () => String(twoThirds), shown: threshold("fOverMThresholds") },
    };
    return eitherOf("Criterion", /Thresholds/, options, () => state.lastOf(Object.keys(options)) ?? "escapementThresholds");
  };

  const surveyError = () => {
    const [min, max, levels] = ["min", "max", "n"].map((part) => `parameters.survey.${part}`);
    const select = menu("Survey error", { off: "None", normal: "Normal", lognormal: "Lognormal" }, (kind) => {
      for (const key of [min, max, levels]) state.set(key, "");
      state.set("surveyError", kind === "off" ? "normal" : kind);
      const runHasError = Number(data.settings[levels]) > 1;
      if (kind === "off" && min in data.settings) {
        // One level is the middle of the range, which must then be the median.
        state.set(levels, "1");
        if (Number(data.settings[min]) + Number(data.settings[max]) !== 1) [min, max].forEach((key) => state.set(key, "0.5"));
      } else if (kind !== "off" && !runHasError) {
        // The levels of the March 2023 report.
        state.set(min, "0.1");
        state.set(max, "0.9");
        state.set(levels, "25");
      }
    });
    return row("Survey error", /survey\.|surveyError|cv\.f\.t/, [select], (answer) => {
      if (answer) select.value = answer.surveyError;
    });
  };

  const years = () => {
    const usable = data.rows.filter((one) => "caught" in one && "survey" in one).map((one) => one.year);
    const typed = box("years", "Years that count");
    typed.setAttribute("inputmode", "text");
    const ticks = usable.map((year) => element("input", { type: "checkbox", value: year }));
    const list = element("div", { class: "ticks" }, ticks.map((tick) => element("label", {}, tick, tick.value)));
    list.addEventListener("change", () => {
      const spans = [];
      ticks.forEach((tick, index) => {
        if (tick.checked && ticks[index - 1]?.checked) spans.at(-1)[1] = tick.value;
        else if (tick.checked) spans.push([tick.value]);
      });
      state.set("years", ticks.every((tick) => tick.checked) ? "all" : spans.map((span) => span.join("-")).join(",") || "none");
    });
    return row("Years that count", /setting years|no usable year/, [typed, element("details", {}, element("summary", {}, "Tick them"), list)], (answer) => {
      fill(typed, state.value("years"));
      if (answer) ticks.forEach((tick) => (tick.checked = answer.years.includes(Number(tick.value))));
    });
  };

  const addedYear = () => {
    const names = { year: "Year", catch: "Catch (t)", survey: "Survey (t)", cv: "CV (%)" };
    const next = String(Math.max(...data.rows.filter((one) => "caught" in one && "survey" in one).map((one) => one.year), 0) + 1);
    const boxes = Object.entries(names).map(([part, name]) =>
      box(`addYear.${part}`, `Further year: ${name}`, (text) => {
        state.set(`addYear.${part}`, text);
        const hasValues = ["catch", "survey", "cv"].some((other) => state.value(`addYear.${other}`) !== "");
        if (part !== "year" && (!hasValues || state.value("addYear.year") === "")) state.set("addYear.year", hasValues ? next : "");
      }),
    );
    boxes[0].setAttribute("placeholder", next);
    const parts = boxes.map((input, index) => element("label", { class: "small" }, Object.values(names)[index], input));
    return row("One further year", /addYear/, parts, () => boxes.forEach((input) => fill(input, state.value(input.name))));
  };

  const largestQuota = Math.max(...data.quotas, Number(data.settings.currentQuota ?? 0)) || 1;
  return [
    single("currentQuota", "Quota (t)", roundUp(1.5 * largestQuota)),
    policy(),
    criterion(),
    range("q", "Catchability q"),
    range("v", "Availability v", 1),
    range("M", "Weekly mortality M"),
    single("seasonWeeks", "Season (weeks)", Math.max(52, Number(data.settings.seasonWeeks))),
    surveyError(),
    years(),
    addedYear(),
  ];
};
