import { call } from "./api.js";
import { startCompletion } from "./completion.js";
import { startDivider } from "./divider.js";
import { byId, enableArrowKeys } from "./dom.js";
import { openFile, startEditor } from "./editor.js";
import { startFields } from "./fields.js";
import { firstFile, startFiles } from "./files.js";
import { startFind } from "./find.js";
import { startGrid } from "./grid.js";
import { startRenaming } from "./renaming.js";
import { startSaveExample } from "./save_example.js";
import { startLive } from "./live.js";
import { complain } from "./notices.js";
import { offerProject, take, watch } from "./project.js";
import { startRecords } from "./records.js";
import { startReports } from "./reports.js";
import { state, stored, update } from "./state.js";
import { startTriples } from "./triples.js";

async function start() {
  await take(await call("state"));
  Object.assign(state, stored().get("place"));
  if (!state.project.profiles.includes(state.profile)) state.profile = state.project.profiles[0] ?? "";
  const file = firstFile();
  state.open = "";
  byId("profile").value = state.profile;
  byId("profile").onchange = ({ target }) => update({ profile: target.value });
  document.querySelectorAll(".choices").forEach(enableArrowKeys);
  startDivider();
  startGrid();
  startEditor();
  startCompletion();
  startFind();
  startRenaming();
  startFiles();
  startRecords();
  startFields();
  startTriples();
  startSaveExample();
  startReports();
  await openFile(file);
  startLive();
  if (state.project.offer) offerProject();
  watch();
}

start().catch(complain);
