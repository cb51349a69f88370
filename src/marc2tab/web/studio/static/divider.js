// The gap beside the editor can be dragged, or moved with the arrow keys.

import { byId } from "./dom.js";
import { on, state, update } from "./state.js";

const divider = byId("divider");

function resize(percent) {
  update({ editorWidth: Math.round(Math.min(divider.ariaValueMax, Math.max(divider.ariaValueMin, percent))) });
}

export function startDivider() {
  divider.onpointerdown = ({ pointerId }) => divider.setPointerCapture(pointerId);
  divider.onpointermove = ({ pointerId, clientX }) => {
    if (divider.hasPointerCapture(pointerId)) resize(100 * (1 - clientX / innerWidth));
  };
  divider.onkeydown = ({ key }) => resize(state.editorWidth + ({ ArrowLeft: 5, ArrowRight: -5 }[key] ?? 0));
  on("editorWidth", () => {
    divider.ariaValueNow = state.editorWidth;
    divider.parentNode.style.setProperty("--editor-width", `${state.editorWidth}%`);
  });
  resize(state.editorWidth);
}
