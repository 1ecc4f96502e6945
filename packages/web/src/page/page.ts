// On its own page the element takes a paste or a dropped file wherever it lands.
const element = document.querySelector('rebar-optimizer');

function focusElement(): void {
  if (document.activeElement === document.body) element?.focus({ preventScroll: true });
}

addEventListener('paste', focusElement, { capture: true });
// A file that misses the element would otherwise take the page's place.
for (const type of ['dragover', 'drop'] as const)
  addEventListener(type, (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });

export {};
