// The teacher's page: files go in, progress is shown, and the report and the handouts come out.

import { call, callInLines, fetchFile, persistently, Unavailable } from "../api.js";
import { byId, element, listLanguages, plural, say } from "../dom.js";
import { download, onDrop } from "../files.js";
import { Assignment, droppedFiles } from "./assignment.js";
import { drawReview, struckIds } from "./review.js";

const LARGEST_CLASS = 50_000_000;

let assignments = [];
let work = null; // the corrected essays, which the server does not keep
let running = null;

function drawWork() {
  byId("review").hidden = byId("results").hidden = !work?.essays.length;
  byId("left-out").hidden = !work?.left_out.length;
  const entries = work?.left_out.map(({ name, reason }) => element("li", "", `${name}: ${reason}`)) ?? [];
  byId("left-out").querySelector("ul").replaceChildren(...entries);
}

function drawButtons() {
  const isReading = assignments.some(({ node }) => node.ariaBusy === "true");
  byId("check").disabled = Boolean(running) || isReading || assignments.every((one) => one.isEmpty);
  byId("inputs").disabled = byId("inputs").ariaBusy = Boolean(running);
  byId("stop").hidden = byId("progress").hidden = !running;
}

/** The results would no longer be those of the files shown. */
function inputsChanged() {
  work = null;
  for (const id of ["status", "fault"]) say(byId(id), "");
  drawWork();
  drawButtons();
}

function addAssignment() {
  const assignment = new Assignment(inputsChanged);
  assignments.push(assignment);
  byId("assignments").append(assignment.node);
  assignment.node.querySelector(".remove").addEventListener("click", () => {
    assignments = assignments.filter((other) => other !== assignment);
    assignment.node.remove();
    inputsChanged();
  });
}

function showProgress({ done, total }) {
  Object.assign(byId("progress"), { max: total || 1, value: done });
  say(byId("status"), `${done} of ${plural(total, "essay")} checked`);
  say(byId("fault"), "");
}

async function correct(signal) {
  const given = assignments.filter((one) => !one.isEmpty);
  const contents = given.map((one) => one.contents());
  const size = contents.flatMap(({ files }) => files).reduce((sum, { content }) => sum + 0.75 * content.length, 0);
  if (size > LARGEST_CLASS) throw new Error("The files are larger than 50 MB together. Remove some, such as photos.");
  const titleOf = (one, index) => one.title || (given.length > 1 ? `Assignment ${index + 1}` : "");
  const body = {
    assignments: given.map((one, index) => ({ title: titleOf(one, index), files: contents[index].files })),
    l1: byId("l1").value || null,
  };
  const attempt = async () => {
    const last = await callInLines("class/correct", body, signal, (line) => line.detail || showProgress(line));
    if (!last?.work) throw last?.detail ? new Error(last.detail) : new Unavailable();
    return last;
  };
  const reply = await persistently(attempt, (error) => say(byId("fault"), `${error.message} Trying again…`), signal);
  work = { ...reply.work, left_out: [...reply.work.left_out, ...contents.flatMap(({ passedOver }) => passedOver)] };
  drawReview(work.essays, reply.findings);
  if (!work.essays.length) say(byId("status"), "No essay could be read.");
}

async function check() {
  const { signal } = (running = new AbortController());
  inputsChanged();
  byId("progress").removeAttribute("value");
  say(byId("status"), "Reading the files…");
  await correct(signal).catch((error) => {
    say(byId("status"), signal.aborted ? "Stopped." : "");
    say(byId("fault"), signal.aborted ? "" : error.message);
  });
  running = null;
  drawWork();
  drawButtons();
}

/** With a `name` the result is downloaded, and otherwise shown in a new tab. */
async function produce(route, choices, name) {
  const tab = name ? null : open(); // Browsers allow a new tab only at the moment of the click.
  say(byId("result-fault"), "");
  byId("results").ariaBusy = true;
  try {
    const result = await fetchFile(`class/${route}`, { work, struck: struckIds(), ...choices });
    if (tab) tab.location = URL.createObjectURL(result);
    else download(result, name ?? `${route}.html`);
  } catch (error) {
    tab?.close();
    say(byId("result-fault"), error.message);
  }
  byId("results").ariaBusy = false;
}

const ACTIONS = {
  "add-assignment": addAssignment,
  check,
  stop: () => running.abort(),
  "open-report": () => produce("report", {}),
  "save-report": () => produce("report", {}, "report.html"),
  "save-workbook": () => produce("report", { format: "xlsx" }, "report.xlsx"),
  "open-handouts": () => produce("handouts", { feedback: byId("feedback").value }),
  "save-handouts": () => produce("handouts", { feedback: byId("feedback").value, format: "zip" }, "handouts.zip"),
};
for (const [id, action] of Object.entries(ACTIONS)) byId(id).addEventListener("click", action);
byId("l1").addEventListener("change", inputsChanged);
onDrop(async (data, target) => {
  const assignment = assignments.find(({ node }) => node.contains(target)) ?? assignments.at(-1);
  if (running) return say(byId("fault"), "Stop the check before you add files.");
  await droppedFiles(data).then((found) => assignment.add(found), (error) => say(byId("fault"), error.message));
});
addEventListener("beforeunload", (event) => struckIds().length && event.preventDefault());

addAssignment();
listLanguages(byId("l1"), (await persistently(() => call("options"), () => {})).first_languages);
