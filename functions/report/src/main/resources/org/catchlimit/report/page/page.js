(() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const CLOSED = "details:not([open])";

  // Shows each part whose data-when matches the menus, as in data-when="year=3".
  const followMenus = () => {
    const chosen = new Set(all(".menus select").map((menu) => `${menu.name}=${menu.value}`));
    for (const part of all("[data-when]")) {
      part.hidden = !part.dataset.when.split(" ").every((choice) => chosen.has(choice));
    }
  };
  for (const row of all(".menus")) row.hidden = false;
  document.addEventListener("change", followMenus);
  // A browser may restore the menus' choices on the way back to the page.
  window.addEventListener("pageshow", followMenus);
  followMenus();

  const choose = (choice) => {
    const [name, value] = choice.split("=");
    for (const menu of all(".menus select").filter((each) => each.name === name)) {
      menu.value = value;
      menu.dispatchEvent(new Event("change", { bubbles: true }));
    }
  };

  // Goes to what a link points at, opening the folds and setting the menus that hide it.
  const goTo = (hash) => {
    const target = document.getElementById(hash.slice(1));
    if (!target) return;
    for (let around = target; around; around = around.parentElement) {
      if (around.matches(CLOSED)) around.open = true;
      if (around.matches("[data-when][hidden]")) around.dataset.when.split(" ").forEach(choose);
    }
    if (target.tabIndex < 0) target.tabIndex = -1;
    target.focus({ preventScroll: true });
    target.scrollIntoView();
  };
  window.addEventListener("hashchange", () => goTo(location.hash));
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (!link) return;
    // An address such as #years=2010-2022 holds the reader's choices, which a link must not wipe.
    if (location.hash.includes("=")) event.preventDefault();
    goTo(link.hash);
  });
  goTo(location.hash);

  let openedForPrint = [];
  window.addEventListener("beforeprint", () => {
    openedForPrint = all(CLOSED);
    for (const fold of openedForPrint) fold.open = true;
  });
  window.addEventListener("afterprint", () => {
    for (const fold of openedForPrint) fold.open = false;
  });

  // A table that is too wide says so, and only such a table is a stop for the Tab key.
  const widths = new ResizeObserver((changes) => {
    // The words change the height of what is watched, so they wait for the next frame.
    requestAnimationFrame(() => {
      for (const { target } of changes) {
        const scrolls = target.scrollWidth > target.clientWidth;
        target.classList.toggle("scrolls", scrolls);
        if (scrolls) target.tabIndex = 0;
        else target.removeAttribute("tabindex");
      }
    });
  });
  for (const frame of all(".scroll")) widths.observe(frame);
})();
