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
