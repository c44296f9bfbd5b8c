// Ticks a whole page of students at once, and says how many are ticked.

const all = document.querySelector("#tick-all");
const boxes = [...document.querySelectorAll("#selection [name=student]")];

all?.form.addEventListener("change", ({ target }) => {
  if (target === all) for (const box of boxes) box.checked = all.checked;
  const count = boxes.filter((box) => box.checked).length;
  all.checked = count === boxes.length;
  all.indeterminate = count > 0 && !all.checked;
  document.querySelector("#ticked").textContent = `With ${count ? `the ${count}` : "those"} ticked:`;
});
