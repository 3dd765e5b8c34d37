// Everything from the report is shown through text nodes. Nothing here may parse it as markup.
const $ = id => document.getElementById(id);
const report = JSON.parse($("data").textContent);
for (const finding of report.findings) finding.folder = finding.file.slice(0, finding.file.lastIndexOf("/") + 1) || "./";
const sources = new Map(report.files.map(file => [file.name, file.lines]));
const state = { shown: [], finding: null, step: 0, pane: "detail" };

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

// The panes.

function choose(finding, pane = "detail") {
  state.finding = finding;
  showPane(pane);
  if (!finding) return;
  $("list").querySelector("[aria-current]")?.removeAttribute("aria-current");
  const row = $("list").children[state.shown.indexOf(finding)];
  if (pane === "detail") row.setAttribute("aria-current", "true");
  row.scrollIntoView({ block: "nearest" });
  try {
    history.replaceState(null, "", pane === "detail" ? `#${finding.id}` : "#");
  } catch {
    // A sandboxed frame has no address to keep.
  }
  describe(finding);
  goTo(finding.steps.length - 1);
}

function showPane(pane) {
  state.pane = pane;
  const shown = state.finding || pane === "gaps" ? pane : "nothing";
  for (const id of ["overview", "detail", "gaps", "nothing"]) $(id).hidden = id !== shown;
  for (const id of ["overview", "gaps"]) $(`show-${id}`).setAttribute("aria-pressed", id === pane);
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
  const neighbour = offset => choose(state.shown[state.shown.indexOf(state.finding) + (state.pane === "detail" ? offset : 0)] || state.finding);
  const action = {
    j: () => neighbour(1),
    k: () => neighbour(-1),
    ArrowRight: () => state.finding && goTo(state.step + 1),
    ArrowLeft: () => state.finding && goTo(state.step - 1),
    o: () => choose(state.finding, "overview"),
    "/": () => $("search").focus(),
  }[event.key];
  if (action) {
    event.preventDefault();
    action();
  }
}

/** A report of this many findings opens on its overview. */
const OVERVIEW_FROM = 5;

function followLink() {
  state.finding = report.findings.find(finding => `#${finding.id}` === location.hash);
  state.pane = state.finding || report.findings.length < OVERVIEW_FROM ? "detail" : "overview";
  clearFilters();
}

fill($("summary"), [element("b", "", report.summary[0]), " ", report.summary.slice(1).join(" ")]);
$("nothing").textContent = report.findings.length ? "No finding matches the filters." : "No findings.";
$("show-gaps").textContent = `Not analysed, and notices (${report.gaps.length})`;
$("show-gaps").hidden = !report.gaps.length;
fill($("gaps"), [element("h2", "", "Not analysed, and notices"), element("table", "")]);
fill($("gaps").lastChild, report.gaps.map(gap => element("tr", "",
  element("td", "id", gap.kind), element("td", "place", gap.place), element("td", "", gap.message))));
fillFilter("severity", "Any severity", SEVERITIES);
fillFilter("confidence", "Any confidence", CONFIDENCES);
fillFilter("folder", "All folders");
fillFilter("check", "All checks");
fillFilter("file", "All files");
for (const id of [...FILTERS, "sort", "search"]) $(id).addEventListener("input", filter);
for (const pane of ["overview", "gaps"]) {
  $(`show-${pane}`).addEventListener("click", () => choose(state.finding, state.pane === pane ? "detail" : pane));
}
$("show-overview").hidden = !report.findings.length;
$("clear").addEventListener("click", clearFilters);
$("previous").addEventListener("click", () => goTo(state.step - 1));
$("next").addEventListener("click", () => goTo(state.step + 1));
document.addEventListener("keydown", onKey);
window.addEventListener("hashchange", followLink);
followLink();
