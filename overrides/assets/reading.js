/* Keeps a long solution's contents and current section in reach, and folds its sections and passed checks. */
(() => {
  const { words, make } = hoistcalc;

  /* Answers print unfolded. Sections need no such care: they fold on screen only. */
  let opened = [];
  addEventListener("beforeprint", () => {
    opened = [...document.querySelectorAll("details.question:not([open])")];
    opened.forEach((answer) => (answer.open = true));
  });
  addEventListener("afterprint", () => opened.forEach((answer) => (answer.open = false)));

  const solution = document.querySelector(".hc-solution");
  if (!solution) return;

  const folded = new Set(); // by heading, so that folds outlast a recomputed solution
  const headings = () => [...solution.querySelectorAll(":scope > h2")];

  function showFolds() {
    let hidden = false;
    for (const block of solution.children) {
      if (block.matches("h2")) {
        hidden = folded.has(block.id);
        block.querySelector(".hc-fold").setAttribute("aria-expanded", !hidden);
      } else if (hidden !== block.classList.contains("hc-folded")) {
        block.classList.toggle("hc-folded", hidden);
      }
    }
  }

  /* Unfolds whatever hides `element`. */
  hoistcalc.unfold = (element) => {
    let block = element.closest(".hc-solution > *");
    while (block && !block.matches("h2")) block = block.previousElementSibling;
    if (block && folded.delete(block.id)) showFolds();
  };

  const guide = make("nav", { className: "hc-guide", ariaLabel: words.contents });
  const opener = make("button", { type: "button" });
  const current = make("span");
  const menu = make("div");
  const links = make("div");

  function showMenu(on) {
    menu.hidden = !on;
    opener.setAttribute("aria-expanded", on);
  }

  function option(text, change) {
    const label = make("label");
    label.append(make("input", { type: "checkbox", onchange: ({ target }) => change(target.checked) }), text);
    return label;
  }

  function foldAll(on) {
    folded.clear();
    for (const heading of on ? headings() : []) if (heading.id !== "results") folded.add(heading.id);
    showFolds();
  }

  function follow() {
    const edge = guide.getBoundingClientRect().bottom + 60;
    const index = headings().findLastIndex((heading) => heading.getBoundingClientRect().top <= edge);
    [...links.children].forEach((link, own) => (link.ariaCurrent = own === index ? "location" : null));
    current.textContent = links.children[index]?.textContent ?? "";
  }

  function dress() {
    const items = headings().map((heading, index) => {
      if (!heading.querySelector(".hc-fold")) {
        const ariaLabel = `${words.fold}: ${heading.textContent}`;
        heading.append(make("button", { type: "button", className: "hc-fold", ariaLabel }));
      }
      const textContent = `${index + 1}\u2002${heading.textContent}`;
      return make("a", { href: `#${heading.id}`, textContent, onclick: () => hoistcalc.unfold(heading) });
    });
    links.replaceChildren(...items);
    showFolds();
    requestAnimationFrame(follow);
  }

  opener.append(make("b", { textContent: words.contents }), current);
  opener.onclick = () => showMenu(menu.hidden);
  menu.append(
    option(words.fold_sections, foldAll),
    option(words.fold_passed, (on) => solution.classList.toggle("hc-brief", on)),
    links,
  );
  guide.append(opener, menu);
  guide.onkeydown = ({ key }) => {
    if (key !== "Escape") return;
    showMenu(false);
    opener.focus();
  };
  solution.before(guide);
  showMenu(false);

  document.addEventListener("click", ({ target }) => {
    if (!guide.contains(target) || links.contains(target)) showMenu(false);
    if (solution.matches(".hc-brief") && target.matches(".hc-pass > .hc-title")) target.parentElement.classList.toggle("open");
    if (!target.matches(".hc-fold")) return;
    const { id } = target.parentElement;
    if (!folded.delete(id)) folded.add(id);
    showFolds();
  });
  addEventListener("scroll", follow, { passive: true });
  document.addEventListener("hc:solution", dress);
  dress();
})();
