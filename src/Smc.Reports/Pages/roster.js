// @ts-check
"use strict";

const byId = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (document.getElementById(id));

/** A name without its case and accents, so that it is found as people type it. */
const plain = (/** @type {string} */ name) => name.trim().normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

const rows = [.../** @type {NodeListOf<HTMLTableRowElement>} */ (document.querySelectorAll("#roster tbody tr"))];
const rowNames = rows.map(row => plain(row.cells[0].textContent ?? ""));

byId("filter").hidden = false;
byId("filter").addEventListener("input", () => {
  const wanted = plain(byId("filter").value);

  // Where people are numbered, 1 means that person and not everyone with a 1.
  const isExact = /^\d+$/.test(wanted) && rowNames.includes(wanted);
  rows.forEach((row, index) => row.hidden = isExact ? rowNames[index] !== wanted : !rowNames[index].includes(wanted));
  const count = document.querySelectorAll(".agents tbody tr:not([hidden])").length;
  byId("found").textContent = !wanted ? "" : count === 0 ? "No such name." : `${count} found.`;
});

// Paper cannot be unfolded. A large lottery stays folded, since it would fill dozens of pages.
addEventListener("beforeprint", () => {
  document.querySelectorAll("#roster details, #draw details, #rota details").forEach(each => each.setAttribute("open", ""));
});
