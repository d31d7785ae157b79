// The panel's two charts, as SVG. They draw an answer of Script.java, and compute nothing.
// This file, controls.js and panel.js share one scope, after engine.js.

const ways = [
  { hold: "final", name: "Same stock at the season's end", moment: "at the end" },
  { hold: "initial", name: "Same stock at the season's start", moment: "at the start" },
];

const grouped = (number) => number.toLocaleString("en-US", { maximumSignificantDigits: 12 });
const percent = (share) => `${grouped(Number((100 * share).toPrecision(3)))}%`;

const filled = (node, attributes, children) => {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.flat(Infinity));
  return node;
};
const element = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);
const shape = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const label = (x, y, text, style = "", anchor = "start") =>
  shape("text", { x, y, class: style, "text-anchor": anchor }, text);
const rule = (x1, y1, x2, y2, style) => shape("line", { x1, y1, x2, y2, class: style });

/** Round numbers from 0 as far as the end, with at most so many steps. */
const ticks = (end, most) => {
  const unit = 10 ** Math.floor(Math.log10(end / most));
  const step = unit * [1, 2, 5, 10].find((times) => end / (unit * times) <= most);
  return Array.from({ length: Math.floor(end / step + 1e-9) + 1 }, (_, index) => index * step);
};

/** The plot's edges, the way from a risk to its height, and the grid of risks with the line at P*. */
const frame = (answer, right, height, highestRisk, steps) => {
  const edges = { left: 40, right, top: 12, bottom: height - 22 };
  const top = Math.min(1, Math.max(highestRisk * 1.04, answer.pStar * 1.25, 0.02));
  const down = (risk) => edges.bottom - (risk / top) * (edges.bottom - edges.top);
  const grid = ticks(top, steps).map((risk) => [
    rule(edges.left, down(risk), edges.right, down(risk), risk === 0 ? "axis" : "grid"),
    label(edges.left - 6, down(risk) + 4, percent(risk), "tick", "end"),
  ]);
  const policy = rule(edges.left, down(answer.pStar), edges.right, down(answer.pStar), "policy");
  return { ...edges, down, grid, policy };
};

const picture = (width, height, words, ...parts) =>
  shape("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": words }, ...parts);

/** Mean risk against quota, with the limits, the acceptable risk and the current quota. */
const riskChart = (answer, width, height) => {
  const curves = ways.flatMap(({ hold }) => [...answer[hold].curve, ...answer[hold].runCurve]);
  const plot = frame(answer, width - 82, height - 14, Math.max(...curves), 6);
  const end = answer.quotas.at(-1);
  const across = (quota) => plot.left + (quota / end) * (plot.right - plot.left);
  const path = (risks, style) =>
    shape("polyline", {
      class: `curve ${style}`,
      points: risks.map((risk, index) => `${across(answer.quotas[index])},${plot.down(risk)}`).join(" "),
    });

  // Each curve is named at its end, the higher one's words above the other's.
  const [higher, lower] = [...ways].sort((a, b) => answer[b.hold].curve.at(-1) - answer[a.hold].curve.at(-1));
  const endOf = (way) => plot.down(answer[way.hold].curve.at(-1));
  const lowerY = Math.min(plot.bottom - 16, Math.max(endOf(lower), endOf(higher) + 30));
  const lines = ways.map((way) => {
    const { curve, tonnes, isBeyond, words } = answer[way.hold];
    const above = way === higher;
    const nameY = above ? Math.min(endOf(higher), lowerY - 30) : lowerY;
    const name = ["Same stock", way.moment].map((text, line) => label(plot.right + 5, nameY + 13 * line, text, `name ${way.hold}`));
    const parts = [path(curve, way.hold), name];
    if (!isBeyond) {
      const [x, y] = [across(tonnes), plot.down(answer.pStar)];
      const text = words.replace("about ", "");
      parts.push(
        rule(x, y, x, plot.bottom, `drop ${way.hold}`),
        shape("circle", { cx: x, cy: y, r: 4.5, class: way.hold }),
        label(Math.max(x + (above ? -4 : 4), plot.left + 56), plot.bottom - (above ? 5 : 19), text, `name ${way.hold}`, above ? "end" : "start"),
      );
    }
    return parts;
  });

  const quotaX = across(answer.quota);
  return picture(
    width,
    height,
    `Mean risk of ${answer.criterion} against quota. It reaches ${answer.acceptable} at ${answer.final.words}; with the same stock at the start, at ${answer.initial.words}.`,
    plot.grid,
    ticks(end, width / 90).map((quota) => label(across(quota), plot.bottom + 15, grouped(quota), "tick", "middle")),
    label((plot.left + plot.right) / 2, height - 3, "Quota (t)", "tick", "middle"),
    ways.map(({ hold }) => path(answer[hold].runCurve, "run")),
    plot.policy,
    label(plot.left + 6, plot.down(answer.pStar) - 5, `Acceptable risk ${answer.acceptable}`, "name"),
    answer.hasQuota
      ? [rule(quotaX, plot.top, quotaX, plot.bottom, "quota"), label(quotaX + (quotaX < plot.left + 110 ? 4 : -4), plot.top + 9, `Quota ${grouped(answer.quota)} t`, "name", quotaX < plot.left + 110 ? "start" : "end")]
      : [],
    lines,
  );
};

/** One quota's risk in each year, with a bar for each way. */
const yearChart = (answer, width, height) => {
  const plot = frame(answer, width - 4, height, Math.max(...ways.flatMap(({ hold }) => answer[hold].riskByYear)), 2);
  const first = answer.years[0];
  const span = answer.years.at(-1) - first + 1;
  const slot = (plot.right - plot.left) / span;
  const bar = Math.min(14, slot * 0.38);
  const across = (year) => plot.left + (year - first + 0.5) * slot;
  const every = [1, 2, 5, 10, 20, 50, 100, 1000].find((years) => years * slot > 38) ?? 10_000;
  const years = Array.from({ length: span }, (_, index) => first + index);
  const over = ({ hold }) => answer[hold].riskByYear.filter((risk) => risk > answer.pStar).length;
  return picture(
    width,
    height,
    `Of ${answer.years.length} years, the risk is over ${answer.acceptable} in ${over(ways[0])} with the same stock at the end, and in ${over(ways[1])} with the same stock at the start.`,
    plot.grid,
    years.filter((year) => year % every === 0).map((year) => label(across(year), plot.bottom + 15, String(year), "tick", "middle")),
    years.filter((year) => slot > 8 && !answer.years.includes(year)).map((year) => label(across(year), plot.bottom - 3, "×", "tick", "middle")),
    ways.map(({ hold }, side) =>
      answer[hold].riskByYear.map((risk, index) =>
        shape("rect", { x: across(answer.years[index]) + (side - 1) * bar, y: plot.down(risk), width: bar, height: plot.bottom - plot.down(risk), class: hold }),
      ),
    ),
    plot.policy,
  );
};
