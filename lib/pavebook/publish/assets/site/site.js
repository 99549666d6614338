// The pages, their folds and their mathematics need no script. This only helps the search and printing.

// A browser will not fetch from file://, so there a result has no excerpt.
if (location.protocol === "file:") DOCUMENTATION_OPTIONS.SHOW_SEARCH_SUMMARY = false;

// A lesson is long, so a search result opens at its first match. An answer stays folded, with its label marked.
addEventListener("DOMContentLoaded", () => {
  if (location.hash || document.getElementById("search-results")) return;
  new MutationObserver((_, observer) => {
    const match = document.querySelector("article .highlighted");
    if (!match) return;
    observer.disconnect();
    const fold = match.closest("details");
    if (fold?.matches(".steps, .code")) fold.open = true;
    (fold && !fold.open ? fold : match).scrollIntoView({ block: "center", behavior: "instant" });
  }).observe(document.querySelector("article"), { childList: true, subtree: true });
});

addEventListener("beforeprint", () => document.querySelectorAll("details.steps").forEach((fold) => (fold.open = true)));
