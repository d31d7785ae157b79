// Shows each part whose data-when matches the menus, as in data-when="year=3".
(() => {
  const menus = [...document.querySelectorAll(".menus select")];
  const parts = [...document.querySelectorAll("[data-when]")];
  const update = () => {
    const chosen = new Set(menus.map((menu) => `${menu.name}=${menu.value}`));
    for (const part of parts) {
      part.hidden = !part.dataset.when.split(" ").every((choice) => chosen.has(choice));
    }
  };
  for (const row of document.querySelectorAll(".menus")) row.hidden = false;
  document.addEventListener("change", update);
  // A browser may restore the menus' choices on the way back to the page.
  window.addEventListener("pageshow", update);
  update();
})();

// Opens the folds around what a link points at, and every fold for print.
(() => {
  const reveal = () => {
    const target = document.getElementById(location.hash.slice(1));
    if (!target?.closest("details:not([open])")) return;
    for (let fold = target; (fold = fold.closest("details:not([open])")); ) fold.open = true;
    target.scrollIntoView();
  };
  window.addEventListener("hashchange", reveal);
  reveal();

  let openedForPrint = [];
  window.addEventListener("beforeprint", () => {
    openedForPrint = [...document.querySelectorAll("details:not([open])")];
    for (const fold of openedForPrint) fold.open = true;
  });
  window.addEventListener("afterprint", () => {
    for (const fold of openedForPrint) fold.open = false;
  });
})();
