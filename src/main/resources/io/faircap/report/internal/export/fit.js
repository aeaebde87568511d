// Tells the style sheet how many letters wide each table must be, so that it can shrink one to fit the screen or the paper.
(() => {
  'use strict';

  function measure(tables) {
    tables.forEach(table => Object.assign(table.style, { fontSize: '10px', width: 'min-content' }));
    const widths = tables.map(table => table.offsetWidth / 10);
    tables.forEach((table, index) => {
      table.style.cssText = '';
      // Small type is a little wider than in proportion.
      table.style.setProperty('--ems', 1.06 * widths[index]);
    });
  }

  const tables = [...document.querySelectorAll('.scroll table')];
  measure(tables);
  tables.forEach(table => table.addEventListener('click', () => measure([table])));
})();
