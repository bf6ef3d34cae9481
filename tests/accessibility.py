"""axe-core's audit of a page against WCAG 2.1 AA, with every rule and element, in about half its usual time."""

from axe_playwright_python.base import AXE_SCRIPT

OPTIONS = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], "resultTypes": ["violations"]}

# axe keeps each colour's private fields in weak tables, which are slow to collect. These keep them on the colour.
_WEAK_TABLES = """
  class WeakMap {
    #key = Symbol();
    has(owner) { return Object.hasOwn(owner, this.#key); }
    get(owner) { return owner[this.#key]; }
    set(owner, value) { owner[this.#key] = value; return this; }
    add(owner) { return this.set(owner); }
  }
  const WeakSet = WeakMap;
"""

# axe also parses the same few colours anew for every ancestor of every piece of text.
_AUDIT = """async ([part, options]) => {
  const { prototype } = axe.commons.color.Color, parse = prototype.parseString, known = new Map();
  prototype.parseString = function (text) {
    if (!known.has(text)) {
      const { r, g, b, alpha } = parse.call(this, text);
      known.set(text, { r, g, b, alpha });
    }
    return Object.assign(this, known.get(text));
  };
  const { violations } = await axe.run(part ?? document, options);
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => [id, node.html, node.failureSummary]));
}"""


def violations(page, part=None):
    """Each broken rule with the element that breaks it, and how. `part` is a selector."""
    page.evaluate("{" + _WEAK_TABLES + AXE_SCRIPT + "}")
    return page.evaluate(_AUDIT, [part, OPTIONS])
