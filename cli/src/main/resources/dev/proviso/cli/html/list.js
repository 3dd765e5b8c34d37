// The list of findings with its filters and orders, and the overview of what they let through.

const SEVERITIES = ["error", "warning", "note"];
const CONFIDENCES = ["high", "medium", "low"];
const FILTERS = ["severity", "confidence", "check", "folder", "file"];

const rank = (levels, key) => (a, b) => levels.indexOf(a[key]) - levels.indexOf(b[key]);
const alphabet = key => (a, b) => a[key] < b[key] ? -1 : Number(a[key] > b[key]);
const bySeverity = rank(SEVERITIES, "severity");
const byConfidence = rank(CONFIDENCES, "confidence");
const byPlace = (a, b) => alphabet("file")(a, b) || a.line - b.line || a.column - b.column;
const ORDERS = {
  confidence: [byConfidence, bySeverity, byPlace],
  severity: [bySeverity, byConfidence, byPlace],
  check: [alphabet("check"), byConfidence, byPlace],
  place: [byPlace],
};

function groups(findings, key) {
  const found = new Map();
  for (const finding of findings) {
    if (!found.has(finding[key])) found.set(finding[key], []);
    found.get(finding[key]).push(finding);
  }
  return found;
}

function fillFilter(key, all, levels) {
  const found = groups(report.findings, key);
  const values = levels ? levels.filter(level => found.has(level)) : [...found.keys()].sort();
  fill($(key), [new Option(all, ""), ...values.map(value => new Option(`${value} (${found.get(value).length})`, value))]);
}

function row(finding) {
  const label = element("span", "label", element("span", `id ${finding.severity}`, finding.check),
    element("span", `sure ${finding.confidence}`, finding.confidence));
  label.lastChild.title = `${finding.confidence} confidence`;
  return button("row", false, () => choose(finding), label, element("span", "", finding.message), place(finding));
}

function filter() {
  const words = $("search").value.toLowerCase().split(/\s+/);
  const order = ORDERS[$("sort").value];
  state.shown = report.findings.filter(finding => {
    const text = [finding.message, finding.function, finding.file, finding.check].join(" ").toLowerCase();
    return FILTERS.every(key => !$(key).value || $(key).value === finding[key]) && words.every(word => text.includes(word));
  }).sort((a, b) => order.reduce((found, compare) => found || compare(a, b), 0));
  $("count").textContent = `${state.shown.length} of ${report.findings.length} shown`;
  $("clear").hidden = state.shown.length === report.findings.length;
  fill($("list"), state.shown.map(row));
  fillOverview();
  choose(state.shown.includes(state.finding) ? state.finding : state.shown[0], state.pane === "overview" ? "overview" : "detail");
}

function clearFilters() {
  for (const id of [...FILTERS, "search"]) $(id).value = "";
  filter();
}

function narrow(key, value) {
  $(key).value = value;
  filter();
}

/** A row for each value of a key, the commonest first, with a bar that is split by severity. */
function tally(title, key) {
  const found = [...groups(state.shown, key)].sort((a, b) => b[1].length - a[1].length || alphabet(0)(a, b));
  const list = element("div", "");
  fill(list, found.map(([value, findings]) => {
    const bar = element("span", "shares", ...SEVERITIES.map(severity => {
      const count = findings.filter(finding => finding.severity === severity).length;
      const share = element("span", severity);
      share.style.width = `${100 * count / found[0][1].length}%`;
      share.title = `${severity}: ${count}`;
      return share;
    }));
    return button("tally", false, () => narrow(key, value), element("span", "", value), element("strong", "", String(findings.length)), bar);
  }));
  const section = element("section", "", element("h3", "", title), list);
  section.id = `by-${key}`;
  return section;
}

function tiles(title, key, levels) {
  const found = groups(state.shown, key);
  return element("section", "", element("h3", "", title), element("div", "tiles", ...levels.map(level => {
    const tile = button("tile", false, () => narrow(key, level),
      element("strong", level, String(found.get(level)?.length || 0)), level);
    tile.disabled = !found.has(level);
    return tile;
  })));
}

function fillOverview() {
  fill($("overview"), [tiles("Severity", "severity", SEVERITIES), tiles("Confidence", "confidence", CONFIDENCES),
    tally("By check", "check"), tally("By folder", "folder")]);
}
