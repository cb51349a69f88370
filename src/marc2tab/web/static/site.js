// Conveniences only: every page works without them.

const current = document.querySelector(".box[aria-current]");
if (current) {
  const scroller = current.closest(".scroller");
  const [box, view] = [current, scroller].map((element) => element.getBoundingClientRect());
  scroller.scrollBy(
    box.left + box.width / 2 - view.left - view.width / 2,
    box.top + box.height / 2 - view.top - view.height / 2,
  );
}

document.querySelector("textarea")?.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) event.target.form.requestSubmit();
});
