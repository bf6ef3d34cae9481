"""The browser tests' phone, and scripts that spare it the work that a test does not look at."""

import json
from urllib.parse import quote

PHONE = {"width": 375, "height": 740}

_NO_INDEX = json.dumps(
    {"config": {"lang": ["en"], "separator": " ", "pipeline": [], "fields": {"title": {"boost": 1}}}, "docs": []}
)

# The theme takes seconds to index the site, on every page. A route would hold up every request.
WITHOUT_INDEX = f"""{{
  const open = XMLHttpRequest.prototype.open, empty = "data:application/json,{quote(_NO_INDEX)}";
  XMLHttpRequest.prototype.open = function (method, url, ...rest) {{
    return open.call(this, method, String(url).endsWith("search_index.json") ? empty : url, ...rest);
  }};
  Object.defineProperty(window, "__index", {{ value: {_NO_INDEX} }}); // from disk, a script would set it
}}"""

# The index is still fetched, for the tests of what is there with no network.
WITHOUT_INDEXING = """{
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message, ...rest) {
    return post.call(this, message.data?.docs ? { ...message, data: { ...message.data, docs: [] } } : message, ...rest);
  };
}"""

# The search worker is the same on every page. What differs is the way to its file, and a wrong one is still an error.
WORKERS_ONLY_FETCHED = """window.Worker = class extends EventTarget {
  constructor(address) { super(); window.workerFetched = fetch(address); }
  postMessage() {}
};"""

# The theme's start restyles the whole page five times, so the page is kept out of the layout until `show` is called.
_HIDDEN = """
  const hiding = new CSSStyleSheet();
  const show = () => (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== hiding));
  hiding.replaceSync("body { display: none !important }");
  document.adoptedStyleSheets.push(hiding);
"""

# Our own scripts follow the theme's, and find the page as a reader has it.
LAID_OUT_AFTER_THEME = f"""{{{_HIDDEN}
  document.addEventListener("load", ({{ target }}) => /bundle/.test(target.src) && show(), true);
  addEventListener("DOMContentLoaded", show);
}}"""

# For a test that only measures the finished page.
LAID_OUT_ON_DEMAND = f"{{{_HIDDEN} window.layOut = show; }}"
