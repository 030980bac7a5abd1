// @ts-check

/**
 * @typedef {object} Agent
 * @property {string} name
 * @property {number} seats
 * @property {number} utility What it compares a newcomer with.
 * @property {number} atZero Its reaction to a partner whom it does not value.
 * @property {string} [held] What it has, in ranks.
 * @property {string} [fullGroup] Its group, if that has no room while it has.
 *
 * @typedef {object} Side
 * @property {string} noun
 * @property {"values" | "ranks" | "indifferent"} kind
 * @property {boolean} refusesUnlisted
 * @property {Agent[]} agents
 * @property {number[]} values For each pair.
 * @property {number[]} ranks For each pair, with 0 for unlisted. Empty unless the side gave ranks.
 *
 * @typedef {object} Words The wording of every reason, from LookUpWords.
 * @property {string[]} reactions What follows an agent's name, by the number of its reaction.
 * @property {string[]} verdicts What follows a pair's names if it does not block, blocks, or blocks by the worst seat only.
 * @property {[string, string]} unlisted For each side, that its agent did not list the other.
 * @property {[string, string, string]} worstSeat The caution for the third verdict, with a flag as its middle part.
 * @property {string} pinned
 * @property {string} forbidden
 * @property {string} fullTime
 * @property {string} noPreferences
 * @property {string} groupGains What follows the name of a full group that would take the partner.
 * @property {string} groupRefuses What follows the name of one that would not.
 *
 * @typedef {object} Data
 * @property {boolean} isComplete Whether every pair is here.
 * @property {Words} words
 * @property {"average" | "worst"} rule
 * @property {[number, number]} opening The pair to show first.
 * @property {[Side, Side]} sides
 * @property {number[]} firstPair
 * @property {number[]} rights
 * @property {number[]} verdicts For each pair, as LookUp.Code packs them.
 * @property {string[]} pinned As "left,right".
 * @property {string[]} forbidden
 * @property {Record<string, string>} weights
 */

/** @type {Data} */
const data = JSON.parse(byId("data").textContent ?? "");
const [lefts, rights] = data.sides;
const words = data.words;

/** Names enter the page only here, as text. */
function element(/** @type {string} */ tag, /** @type {string} */ className, /** @type {(Node | string)[]} */ ...children) {
  const result = document.createElement(tag);
  result.className = className;
  result.append(...children);
  return result;
}

/** A name without letters needs its noun to be read as a name. */
function mention(/** @type {Side} */ side, /** @type {number} */ index, isFirst = false) {
  const name = side.agents[index].name;
  const noun = isFirst ? side.noun[0].toUpperCase() + side.noun.slice(1) : side.noun;
  return element("bdi", "", /\p{L}/u.test(name) ? name : `${noun} ${name}`);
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

/**
 * One agent's side of the story.
 * @param {Side} side @param {number} index @param {Node} partner @param {number} pair @param {number} reaction
 */
function story(side, index, partner, pair, reaction) {
  const agent = side.agents[index];
  const [value, rank] = [side.values[pair] ?? 0, side.ranks[pair]];
  const heading = element("p", "", mention(side, index, true), ` ${words.reactions[reaction]}`);
  const ranked = side.kind !== "ranks" ? [] : ["gave ", partner.cloneNode(true), rank ? ` rank ${rank}` : " no rank"];
  if (agent.fullGroup && value > 0) {
    const why = reaction === 1 ? words.groupGains : words.groupRefuses;
    return element("div", "side", heading,
      element("div", "note", "Its group ", element("bdi", "", agent.fullGroup), ` ${why}`));
  }

  if (agent.held) {
    return element("div", "side", heading,
      element("div", "note", `Has ${agent.held}, and `, ...(ranked.length ? ranked : [words.noPreferences]), "."));
  }

  const [now, offer] = compared(agent.utility, value);
  const bar = (/** @type {string} */ kind, /** @type {number} */ length, /** @type {(Node | string)[]} */ ...label) => {
    const fill = element("i", kind);
    fill.style.width = `${100 * length / (Math.max(agent.utility, value) || 1)}%`;
    return element("div", "measure",
      element("span", "", ...label), element("span", "bars", fill), element("b", "", kind ? offer : now));
  };
  return element("div", "side", heading,
    bar("", agent.utility, agent.seats > 1 ? `its ${data.rule} seat` : "now"),
    bar("baseline", value, "with ", partner, rank ? ` (rank ${rank})` : ""));
}

/** What the instance or the plan has already settled about a pair, and whether that is all there is to say. */
function standing(/** @type {string} */ key, /** @type {number} */ pair) {
  const weight = data.weights[key];
  const unwilling = data.sides.findIndex(side => side.refusesUnlisted && !side.values[pair]);
  return data.pinned.includes(key) ? { text: words.pinned, isAll: true }
    : data.forbidden.includes(key) ? { text: words.forbidden, isAll: true }
    : unwilling >= 0 ? { text: words.unlisted[unwilling], isAll: true }
    : weight === "1" ? { text: words.fullTime, isAll: data.sides.some(side => side.kind !== "values") }
    : { text: weight ? `They are together ${weight} of the time.` : "They spend no time together.", isAll: false };
}

/** The index of a name as typed, or else of the only name that differs from it in case or accents alone. */
function find(/** @type {Side} */ { agents }, /** @type {string} */ typed) {
  const exact = agents.findIndex(agent => agent.name === typed);
  const alike = exact >= 0 ? [] : agents.filter(agent => plain(agent.name) === plain(typed));
  return alike.length === 1 ? agents.indexOf(alike[0]) : exact;
}

function explain(left = find(lefts, byId("left").value), right = find(rights, byId("right").value)) {
  const output = byId("explanation");
  output.className = "";
  document.querySelector("#heat .chosen")?.classList.remove("chosen");
  if (left < 0 || right < 0) {
    output.replaceChildren(element("p", "note", `Type the ${(left < 0 ? lefts : rights).noun}'s name.`));
    return;
  }

  const offset = data.rights.slice(data.firstPair[left], data.firstPair[left + 1]).indexOf(right);
  if (offset < 0 && !data.isComplete) {
    output.replaceChildren(element("p", "note", "These two are not matched; smc check --explain gives their figures."));
    return;
  }

  const pair = offset < 0 ? -1 : data.firstPair[left] + offset;
  const verdict = data.verdicts[pair] ?? lefts.agents[left].atZero + 8 * rights.agents[right].atZero;
  const blocking = verdict >> 6;
  const { text, isAll } = standing(`${left},${right}`, pair);
  document.querySelector(`#heat [data-left="${left}"][data-right="${right}"]`)?.classList.add("chosen");
  output.className = ["stable", "unstable", "care"][blocking];
  output.replaceChildren(
    element("p", "verdict", mention(lefts, left, true), " and ", mention(rights, right), ` ${words.verdicts[blocking]}.`),
    element("p", "note", text),
    ...isAll ? [] : [story(lefts, left, mention(rights, right), pair, verdict & 7)],
    ...isAll ? [] : [story(rights, right, mention(lefts, left), pair, verdict >> 3 & 7)],
    ...blocking < 2 ? [] : [
      element("p", "caution", words.worstSeat[0], element("code", "", words.worstSeat[1]), words.worstSeat[2])]);
}

function choose(/** @type {number} */ left, /** @type {number} */ right) {
  byId("left").value = lefts.agents[left].name;
  byId("right").value = rights.agents[right].name;
  explain(left, right);
}

for (const [id, side] of /** @type {const} */ ([["left", lefts], ["right", rights]])) {
  for (const agent of side.agents.slice(0, 5000)) byId(`${id}-names`).append(Object.assign(new Option(), { value: agent.name }));
  byId(id).addEventListener("input", () => explain());
}

byId("heat")?.addEventListener("click", event => {
  const target = /** @type {SVGElement} */ (event.target);
  if (target.matches(".pair")) {
    choose(Number(target.dataset.left), Number(target.dataset.right));
  } else if (target.matches(".cells")) {
    const box = target.getBoundingClientRect();
    const index = (/** @type {number} */ share, /** @type {Side} */ { agents }) =>
      Math.max(0, Math.min(agents.length - 1, Math.floor(share * agents.length)));
    choose(index((event.clientY - box.top) / box.height, lefts), index((event.clientX - box.left) / box.width, rights));
  } else {
    return;
  }

  byId("explanation").scrollIntoView({ block: "nearest" });
});

choose(...data.opening);
