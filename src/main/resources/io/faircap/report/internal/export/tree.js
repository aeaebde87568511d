// Lets the reader open and close the groups of a table that is a tree.
(() => {
  const depth = (row) => Number(row.dataset.depth);
  const isOpen = (row) => row.querySelector('button')?.getAttribute('aria-expanded') === 'true';

  function refresh(body) {
    let deepestShown = 0;
    for (const row of body.rows) {
      row.hidden = depth(row) > deepestShown;
      if (!row.hidden) deepestShown = depth(row) + (isOpen(row) ? 1 : 0);
    }
  }

  for (const row of document.querySelectorAll('tr[data-depth]')) {
    const next = row.nextElementSibling;
    if (!next || depth(next) <= depth(row)) continue;
    const button = document.createElement('button');
    button.textContent = row.cells[0].textContent;
    button.setAttribute('aria-expanded', String(!next.hidden));
    button.addEventListener('click', () => {
      button.setAttribute('aria-expanded', String(!isOpen(row)));
      refresh(row.parentElement);
    });
    row.cells[0].replaceChildren(button);
  }
})();
