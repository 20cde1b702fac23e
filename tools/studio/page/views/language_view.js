// A screen or message in one language or all, with sample values.
import { ask, oneAtATime } from "../state/api.js";
import { element, input, make, select, setOptions, setText } from "../parts/dom.js";
import { showFindings } from "../parts/findings.js";
import { Module } from "../parts/module.js";
import { whileOpen } from "../state/navigation.js";
import { store } from "../state/store.js";
/** @import {Result} from "../types.js" */

/** @type {{card: HTMLElement, caption: HTMLElement, module: Module}[]} */
const cards = [];

function addCard() {
  const [card, caption, stage] = [make("div", "card stack"), make("h2"), make("div", "stage")];
  card.append(caption, stage);
  element("languages-cards").append(card);
  cards.push({ card, caption, module: new Module(stage, 150) });
}

/** @param {{caption: string, result: Result}[]} items */
function showCards(items) {
  for (const { card } of cards.splice(items.length)) card.remove();
  // All are in place before any is drawn, since they share the width.
  while (cards.length < items.length) addCard();
  items.forEach(({ caption, result }, index) => {
    setText(cards[index].caption, caption);
    cards[index].module.show(result, store.project.display);
  });
}

/**
 * @param {string} value
 * @returns {[string, string]}
 */
const option = (value) => [value, value];

/** @param {string} text A semicolon is part of a value, unless it is last or a name and "=" follow. */
const valuesIn = (text) => text.split(/;(?=[^;=]*=|\s*$)/).filter((value) => value.includes("="));

export function startLanguageView() {
  const [name, language] = [select("languages-name"), select("languages-code")];
  const samples = input("languages-values");
  const refresh = oneAtATime(async () => {
    const values = valuesIn(samples.value);
    const asked = { name: name.value, language: language.value };
    const answer = await ask("languages", { text: store.text, ...asked, values });
    const kept = (/** @type {string[]} */ list, /** @type {string} */ value) =>
      list.includes(value) ? value : "";
    setOptions(name, answer.names.map(option), kept(answer.names, name.value) || answer.name);
    setOptions(
      language,
      [["", "All"], ...answer.languages.map(option)],
      kept(answer.languages, language.value),
    );
    element("languages-none").hidden = answer.languages.length > 0;
    showCards(answer.items);
    showFindings(element("languages-findings"), answer.findings);
  });
  name.onchange = language.onchange = samples.oninput = refresh;
  whileOpen("languages", refresh);
}
