// Watches the folder and the reading of the records, and offers a project where there is none.

import { call } from "./api.js";
import { ask, byId, el, fill } from "./dom.js";
import { draftNames, read, recall } from "./drafts.js";
import { notice, toast } from "./notices.js";
import { emit, state, update } from "./state.js";

const MILLISECONDS_BETWEEN_LOOKS = 1000;

export function offerProject() {
  const { folder, exists } = state.project.offer;
  fill(byId("offer-where"), exists ? "There is one here:" : "It will be made here:");
  fill(byId("offer-folder"), folder);
  fill(byId("accept"), exists ? "Open my project" : "Make my project");
  ask(byId("offer-dialog"), async () => {
    await take(await call("init", {}));
    toast(`Your mappings are in ${state.project.folder}.`);
  });
}

export async function take(project) {
  const before = state.project;
  const changed = (key) => JSON.stringify(before?.[key]) !== JSON.stringify(project[key]);
  state.project = project;
  if (changed("folder")) recall();
  if (changed("profiles")) {
    fill(byId("profile"), project.profiles.map((name) => el("option", {}, name)));
    if (before && !project.profiles.includes(state.profile)) update({ profile: project.profiles[0] ?? "" });
    byId("profile").value = state.profile;
  }
  notice("input", project.error);
  notice("left out", project.left_out.length > 0 &&
    `Left out, as links, as outside the mappings folder or for their names: ${project.left_out.join(", ")}.`);
  notice("offer", project.offer && "These are the packaged mappings. You can try edits, but not save them.",
    el("button.small", { click: offerProject }, "Start a project"));
  if (changed("records")) emit("records");
  if (changed("files")) emit("files");
  await read([state.open, ...draftNames()].filter(Boolean));
}

export async function watch() {
  try {
    if (!document.hidden) await take(await call("state"));
    notice("watching", "");
  } catch (error) {
    notice("watching", error.message);
  }
  setTimeout(watch, MILLISECONDS_BETWEEN_LOOKS);
}
