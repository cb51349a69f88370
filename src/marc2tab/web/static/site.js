// Conveniences only: every page works without them.

// A wide diagram shrinks as far as it stays legible, and then scrolls to the current title.
const current = document.querySelector(".box[aria-current]");
if (current) {
  const [diagram, scroller] = [current.closest("svg"), current.closest(".scroller")];
  const width = diagram.viewBox.baseVal.width;
  diagram.style.width = `clamp(${0.75 * width}px, 100%, ${width}px)`;
  const [box, view] = [current, scroller].map((element) => element.getBoundingClientRect());
  scroller.scrollLeft = box.left + box.width / 2 - view.left - view.width / 2;
}

document.querySelector("textarea")?.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) event.target.form.requestSubmit();
});
