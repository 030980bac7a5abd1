// @ts-check
"use strict";

/**
 * @typedef {object} Agent
 * @property {string} name
 * @property {number} seats
 * @property {number} utility What it gets for one seat.
 * @property {number} reached The key of the highest valuation that its utility reaches.
 * @property {number} content The key of the highest valuation that does not tempt it.
 *
 * @typedef {object} Data
 * @property {boolean} isComplete Whether every pair is here.
 * @property {string} epsilon
 * @property {number} leftCount
 * @property {Agent[]} agents The left side and then the right.
 * @property {number[]} firstPair
 * @property {number[]} rights
 * @property {number[]} leftKeys
 * @property {number[]} rightKeys
 * @property {Record<string, string>} weights By "left,right".
 */

const byId = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (document.getElementById(id));

/** @type {Data} */
const data = JSON.parse(byId("data").textContent ?? "");
const lefts = data.agents.slice(0, data.leftCount);
const rights = data.agents.slice(data.leftCount);

/** Names enter the page only here, as text. */
function element(/** @type {string} */ tag, /** @type {string} */ className, /** @type {(Node | string)[]} */ ...children) {
  const result = document.createElement(tag);
  result.className = className;
  result.append(...children);
  return result;
}

/** Two figures with enough digits to tell them apart. */
function compared(/** @type {number} */ first, /** @type {number} */ second) {
  let digits = 4;
  while (first !== second && digits < 17 && first.toPrecision(digits) === second.toPrecision(digits)) digits++;
  return [first, second].map(value => {
    const shown = value >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
    return (shown === value ? "" : "≈") + shown;
  });
}

/** One agent's side of the story. */
function side(/** @type {Agent} */ agent, /** @type {Agent} */ partner, /** @type {number} */ key) {
  const [now, offer] = compared(agent.utility, key);
  const verdict = agent.seats === 0 ? " has no seats"
    : key > agent.content ? " would gain"
    : key > agent.reached ? ` would gain, but no more than ε = ${data.epsilon} allows`
    : " would not gain";
  const bar = (/** @type {string} */ kind, /** @type {number} */ value, /** @type {(Node | string)[]} */ ...label) => {
    const fill = element("i", kind);
    fill.style.width = `${100 * value / (Math.max(agent.utility, key) || 1)}%`;
    return element("div", "measure", element("span", "", ...label), element("span", "bars", fill), element("b", "", kind ? offer : now));
  };
  return element("div", "side",
    element("p", "", element("bdi", "", agent.name), verdict),
    bar("", agent.utility, agent.seats > 1 ? "now, a seat" : "now"),
    bar("baseline", key, "with ", element("bdi", "", partner.name)));
}

/** The index of a name as typed, or else of the only name that differs from it in case alone. */
function find(/** @type {Agent[]} */ agents, /** @type {string} */ typed) {
  const exact = agents.findIndex(agent => agent.name === typed);
  const fold = (/** @type {string} */ name) => name.trim().normalize().toLowerCase();
  const alike = exact >= 0 ? [] : agents.filter(agent => fold(agent.name) === fold(typed));
  return alike.length === 1 ? agents.indexOf(alike[0]) : exact;
}

function explain(left = find(lefts, byId("left").value), right = find(rights, byId("right").value)) {
  const output = byId("explanation");
  output.className = "";
  document.querySelector("#heat .chosen")?.classList.remove("chosen");
  if (left < 0 || right < 0) {
    output.replaceChildren(element("p", "note", `Type the name of a ${left < 0 ? "left" : "right"} agent.`));
    return;
  }

  const offset = data.rights.slice(data.firstPair[left], data.firstPair[left + 1]).indexOf(right);
  if (offset < 0 && !data.isComplete) {
    output.replaceChildren(element("p", "note", "These two are not matched; smc check --explain gives their figures."));
    return;
  }

  const [leftKey, rightKey] = [data.leftKeys, data.rightKeys].map(keys => offset < 0 ? 0 : keys[data.firstPair[left] + offset]);
  const blocks = leftKey > lefts[left].content && rightKey > rights[right].content;
  const weight = data.weights[`${left},${right}`];
  document.querySelector(`#heat [data-left="${left}"][data-right="${right}"]`)?.classList.add("chosen");
  output.className = blocks ? "unstable" : "stable";
  output.replaceChildren(
    element("p", "verdict", element("bdi", "", lefts[left].name), " and ", element("bdi", "", rights[right].name),
      blocks ? " block the matching." : " have no grounds to leave."),
    element("p", "note", !weight ? "They spend no time together." : weight === "1" ? "They are together full time." : `They are together ${weight} of the time.`),
    side(lefts[left], rights[right], leftKey),
    side(rights[right], lefts[left], rightKey));
}

function choose(/** @type {number} */ left, /** @type {number} */ right) {
  byId("left").value = lefts[left].name;
  byId("right").value = rights[right].name;
  explain(left, right);
}

for (const [id, agents] of /** @type {const} */ ([["left", lefts], ["right", rights]])) {
  for (const agent of agents.slice(0, 5000)) byId(`${id}-names`).append(Object.assign(new Option(), { value: agent.name }));
  byId(id).addEventListener("input", () => explain());
}

byId("heat").addEventListener("click", event => {
  const target = /** @type {SVGElement} */ (event.target);
  if (target.matches(".pair")) {
    choose(Number(target.dataset.left), Number(target.dataset.right));
  } else if (target.matches(".cells")) {
    const box = target.getBoundingClientRect();
    const index = (/** @type {number} */ share, /** @type {Agent[]} */ agents) => Math.max(0, Math.min(agents.length - 1, Math.floor(share * agents.length)));
    choose(index((event.clientY - box.top) / box.height, lefts), index((event.clientX - box.left) / box.width, rights));
  } else {
    return;
  }

  byId("explanation").scrollIntoView({ block: "nearest" });
});

byId("filter").hidden = false;
byId("filter").addEventListener("input", () => {
  const wanted = byId("filter").value.trim().toLowerCase();
  for (const row of /** @type {NodeListOf<HTMLTableRowElement>} */ (document.querySelectorAll(".agents tbody tr"))) {
    row.hidden = !row.cells[0].textContent?.toLowerCase().includes(wanted);
  }
});

// Paper cannot be unfolded. A large lottery stays folded, since it would fill dozens of pages.
addEventListener("beforeprint", () => document.querySelectorAll(".agents details, #draw details, #rota details").forEach(each => each.setAttribute("open", "")));

// The page opens on the likeliest question: why the first agent is not with its favourite.
const firstKeys = data.leftKeys.slice(0, data.firstPair[1]);
choose(0, data.rights[firstKeys.reduce((best, key, pair) => key > firstKeys[best] ? pair : best, 0)] ?? 0);
