"use strict";
// Everything from the report is shown through text nodes. Nothing here may parse it as markup.
const $ = id => document.getElementById(id);
const report = JSON.parse($("data").textContent);
const sources = new Map(report.files.map(file => [file.name, file.lines]));
const state = { shown: [], finding: null, step: 0, gaps: false };

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function button(className, current, action, ...children) {
  const node = element("button", className, ...children);
  node.type = "button";
  if (current) node.setAttribute("aria-current", "true");
  node.addEventListener("click", action);
  return node;
}

function fill(parent, nodes) {
  const fragment = document.createDocumentFragment();
  for (const node of nodes) fragment.append(node);
  parent.replaceChildren(fragment);
}

const place = at => element("span", "place", `${at.file}:${at.line}`);

// The list and its filters.

function fillFilter(key, all) {
  const counts = new Map();
  for (const finding of report.findings) counts.set(finding[key], (counts.get(finding[key]) || 0) + 1);
  const options = [...counts.keys()].sort().map(value => new Option(`${value} (${counts.get(value)})`, value));
  fill($(key), [new Option(all, ""), ...options]);
}

function filter() {
  const words = $("search").value.toLowerCase().split(/\s+/);
  state.shown = report.findings.filter(finding => {
    const text = [finding.message, finding.function, finding.file, finding.check].join(" ").toLowerCase();
    return ["check", "file"].every(key => !$(key).value || $(key).value === finding[key])
      && words.every(word => text.includes(word));
  });
  $("count").textContent = `${state.shown.length} of ${report.findings.length} shown`;
  fill($("list"), state.shown.map(finding => button("row", false, () => choose(finding),
    element("span", `id ${finding.severity}`, finding.check), element("span", "", finding.message), place(finding))));
  choose(state.shown.includes(state.finding) ? state.finding : state.shown[0]);
}

function choose(finding) {
  state.finding = finding;
  showPane(false);
  if (!finding) return;
  $("list").querySelector("[aria-current]")?.removeAttribute("aria-current");
  const row = $("list").children[state.shown.indexOf(finding)];
  row.setAttribute("aria-current", "true");
  row.scrollIntoView({ block: "nearest" });
  try {
    history.replaceState(null, "", `#${finding.id}`);
  } catch {
    // A sandboxed frame has no address to keep.
  }
  describe(finding);
  goTo(finding.steps.length - 1);
}

function showPane(gaps) {
  state.gaps = gaps;
  $("show-gaps").setAttribute("aria-pressed", gaps);
  $("gaps").hidden = !gaps;
  $("detail").hidden = gaps || !state.finding;
  $("nothing").hidden = gaps || Boolean(state.finding);
}

// One finding.

function describe(finding) {
  const facts = element("div", "facts", element("span", `badge ${finding.severity}`, finding.severity),
    element("span", "badge", `${finding.confidence} confidence`), element("span", "id", finding.check));
  if (finding.cwe) {
    const link = element("a", "id", `CWE-${finding.cwe}`);
    link.href = `https://cwe.mitre.org/data/definitions/${Number(finding.cwe)}.html`;
    link.rel = "noreferrer";
    facts.append(link);
  }
  facts.append(place(finding), element("span", "place", finding.function && `in ${finding.function}`));
  fill($("headline"), [element("h2", "", finding.message), facts]);

  const about = [];
  if (finding.others.length) about.push(element("h3", "", "Also here"), ...finding.others.map(other =>
    button("step other", false, () => showSource(other), element("span", "", other.message, place(other)))));
  if (finding.doubts.length) about.push(element("h3", "", "Why it may be false"),
    ...finding.doubts.map(doubt => element("p", "", doubt)));
  if (finding.help) about.push(element("h3", "", "What to do"), element("p", "", finding.help));
  about.push(element("h3", "", "The rule that fired"),
    finding.rule ? element("p", "place", finding.rule) : element("p", "", "A check of the language itself."));
  if (finding.ruleText.length) about.push(element("pre", "", finding.ruleText.join("\n")));
  fill($("about"), about);
}

function stepButton(className, index, ...children) {
  const last = index === state.finding.steps.length - 1 ? " last" : "";
  return button(className + last, index === state.step, () => goTo(index),
    element("span", "number", String(index + 1)), element("span", "", ...children));
}

function goTo(index) {
  const steps = state.finding.steps;
  if (index < 0 || index >= steps.length) return;
  state.step = index;
  $("position").textContent = `step ${index + 1} of ${steps.length}`;
  $("previous").disabled = index === 0;
  $("next").disabled = index === steps.length - 1;
  const outermost = steps.reduce((least, step) => Math.min(least, step.depth), Infinity);
  fill($("steps"), steps.map((step, i) => {
    const node = stepButton("step", i, step.message, place(step));
    node.style.setProperty("--depth", Math.min(step.depth - outermost, 6));
    return node;
  }));
  $("steps").children[index].scrollIntoView({ block: "nearest" });
  showSource(steps[index]);
}

// The source beside it.

const KEYWORDS = new Set(`auto bool break case catch char class const constexpr continue default delete do double else
  enum extern false float for goto if inline int long namespace new nullptr operator private protected public return
  short signed sizeof static struct switch template this throw true try typedef typename union unsigned using virtual
  void volatile while`.split(/\s+/));
const TOKEN = /(\/\/.*|\/\*.*?(?:\*\/|$))|("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|(\d[\w.]*)|(^\s*#\s*\w+|\w+)|./g;

/** Splits a line into [text, class] pieces. `lexer.inComment` carries a block comment over to the next line. */
function tokens(text, lexer) {
  const pieces = [];
  if (lexer.inComment) {
    const end = text.indexOf("*/");
    lexer.inComment = end < 0;
    pieces.push([end < 0 ? text : text.slice(0, end + 2), "comment"]);
    text = text.slice(pieces[0][0].length);
  }
  for (const [token, comment, string, number, word] of text.matchAll(TOKEN)) {
    if (comment?.startsWith("/*")) lexer.inComment = !comment.slice(2).endsWith("*/");
    const keyword = word && (KEYWORDS.has(word) || word.includes("#"));
    const kind = comment ? "comment" : string ? "string" : number ? "literal" : keyword ? "keyword" : "";
    if (!kind && pieces.at(-1)?.[1] === "") pieces.at(-1)[0] += token;
    else pieces.push([token, kind]);
  }
  return pieces;
}

function sourceLine(number, text, lexer, range) {
  const [from, to] = range ? [range.column - 1, Math.max(range.column, range.endColumn - 1)] : [Infinity, Infinity];
  const line = element("div", "line");
  const mark = element("mark", "");
  line.dataset.line = number;
  let at = 0;
  for (const [token, kind] of tokens(text, lexer)) {
    const [start, end] = [Math.max(0, from - at), Math.max(0, to - at)];
    [token.slice(0, start), token.slice(start, end), token.slice(end)].forEach((part, i) => {
      if (!part) return;
      if (i === 1) line.append(mark);
      (i === 1 ? mark : line).append(kind ? element("span", kind, part) : part);
    });
    at += token.length;
  }
  return line;
}

function showSource(current) {
  const { finding } = state;
  const lines = { [current.line]: "", ...sources.get(current.file) };
  const stepsAt = new Map();
  finding.steps.forEach((step, i) => {
    if (step.file === current.file) stepsAt.set(step.line, [...stepsAt.get(step.line) || [], i]);
  });
  const nodes = [];
  const lexer = { inComment: false };
  let previous = 0;
  for (const number of Object.keys(lines).map(Number)) {
    if (number > previous + 1) {
      nodes.push(element("div", "skip", "\u22ef"));
      lexer.inComment = false;
    }
    previous = number;
    const line = sourceLine(number, lines[number], lexer, number === current.line ? current : null);
    line.classList.toggle("trail", stepsAt.has(number));
    line.classList.toggle("fault", current.file === finding.file && number === finding.line);
    nodes.push(line, ...(stepsAt.get(number) || []).map(i => stepButton("bubble", i, finding.steps[i].message)));
    for (const other of finding.others.filter(at => at.file === current.file && at.line === number)) {
      nodes.push(button("bubble", other === current, () => showSource(other), `Also here: ${other.message}`));
    }
  }
  const pane = $("source");
  const [sameFile, top] = [$("code-file").textContent === current.file, pane.scrollTop];
  $("code-file").textContent = current.file;
  fill(pane, nodes);
  const target = pane.querySelector(`[data-line="${Number(current.line)}"]`).offsetTop;
  const visible = sameFile && target > top + 60 && target < top + pane.clientHeight - 60;
  pane.scrollTop = visible ? top : target - pane.clientHeight / 2;
}

// Keys, and the start.

function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (["INPUT", "SELECT"].includes(event.target.tagName)) {
    if (event.key === "Escape" || event.key === "Enter") event.target.blur();
    return;
  }
  const neighbour = offset => choose(state.shown[state.shown.indexOf(state.finding) + offset] || state.finding);
  const action = {
    j: () => neighbour(1),
    k: () => neighbour(-1),
    ArrowRight: () => state.finding && goTo(state.step + 1),
    ArrowLeft: () => state.finding && goTo(state.step - 1),
    "/": () => $("search").focus(),
  }[event.key];
  if (action) {
    event.preventDefault();
    action();
  }
}

function followLink() {
  state.finding = report.findings.find(finding => `#${finding.id}` === location.hash);
  for (const id of ["check", "file", "search"]) $(id).value = "";
  filter();
}

fill($("summary"), [element("b", "", report.summary[0]), " ", report.summary[1]]);
$("nothing").textContent = report.findings.length ? "No finding matches the filters." : "No findings.";
$("show-gaps").textContent = `Not analysed, and notices (${report.gaps.length})`;
$("show-gaps").hidden = !report.gaps.length;
fill($("gaps"), [element("h2", "", "Not analysed, and notices"), element("table", "")]);
fill($("gaps").lastChild, report.gaps.map(gap => element("tr", "",
  element("td", "id", gap.kind), element("td", "place", gap.place), element("td", "", gap.message))));
fillFilter("check", "All checks");
fillFilter("file", "All files");
for (const id of ["check", "file", "search"]) $(id).addEventListener("input", filter);
$("show-gaps").addEventListener("click", () => showPane(!state.gaps));
$("previous").addEventListener("click", () => goTo(state.step - 1));
$("next").addEventListener("click", () => goTo(state.step + 1));
document.addEventListener("keydown", onKey);
window.addEventListener("hashchange", followLink);
followLink();
