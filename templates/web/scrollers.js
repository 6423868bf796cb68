// What scrolls has to be reachable by keyboard, which not every browser sees to by itself.
const CANDIDATES = ".display, .wide, .read, .option > span, .scrolls, pre, dd, #notices";

const sizes = new ResizeObserver((changed) => {
  for (const { target } of changed) {
    const { overflowX, overflowY } = getComputedStyle(target);
    const isWide = overflowX === "auto" && target.scrollWidth > target.clientWidth;
    const isTall = overflowY === "auto" && target.scrollHeight > target.clientHeight;
    if (isWide || isTall) target.tabIndex = 0;
    else target.removeAttribute("tabindex");
  }
});

function watch(candidate) {
  sizes.unobserve(candidate); // so that it is measured again
  sizes.observe(candidate);
}

new MutationObserver((changes) => {
  for (const { target } of changes) {
    if (target.matches(CANDIDATES)) watch(target);
    target.querySelectorAll(CANDIDATES).forEach(watch);
  }
}).observe(document.body, { childList: true, subtree: true });
document.querySelectorAll(CANDIDATES).forEach(watch);
