// Finding a defect by everyday words, with no signal: a small sibling of `search` in inspections/knowledge/queries.py.

const FILLERS = new Set(["a", "an", "and", "at", "by", "for", "in", "is", "of", "on", "or", "the", "to", "with"]);
const WORTH = { name: 1, synonym: 0.9, description: 0.3, alike: 0.8, misspelt: 0.7, begun: 0.6, misfit: 0.7 };
const NEARLY_AS_GOOD = 0.5;

const stem = (word) => word.replace(/(?<=...)(ings?|ed|es|e|(?<!s)s)$/, "");
const sum = (values) => values.reduce((total, value) => total + value, 0);

function stemsOf(text) {
  const words = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.filter((word) => !FILLERS.has(word)).map(stem);
}

// One letter too many, too few or wrong, or two swapped.
function isSlip(one, other) {
  const at = [...one, ""].findIndex((letter, index) => letter !== other[index]);
  const [a, b] = [one.slice(at), other.slice(at)];
  return at > 0 && (a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || a[1] + a[0] + a.slice(2) === b);
}

// The known stems that a typed one may mean, with what each is worth.
function meaningsOf(word, index, typed, known, alike) {
  const meant = new Map();
  const offer = (stems, worth) => stems.forEach((each) => meant.set(each, Math.max(worth, meant.get(each) ?? 0)));
  const joined = [typed[index - 1] + word, word + typed[index + 1]].map(stem);
  offer(known.filter((each) => each === word || joined.includes(each)), 1);
  offer(alike.find((group) => group.includes(word)) ?? [], WORTH.alike);
  offer(known.filter((each) => each.startsWith(word)), WORTH.begun);
  if (meant.size === 0 && word.length >= 4) offer(known.filter((each) => isSlip(word, each)), WORTH.misspelt);
  return meant;
}

// Codes, the best match first. Rare words count most, and so does a name or synonym that was typed whole.
export function defectFinder({ defects, alike = [] }) {
  const entries = Object.entries(defects).map(([code, { name, synonyms = [], description, misfit }]) => ({
    code, fit: misfit ? WORTH.misfit : 1,
    phrases: [[name, WORTH.name], ...synonyms.map((each) => [each, WORTH.synonym]), [`${code} ${description}`, WORTH.description]]
      .map(([text, worth]) => ({ stems: stemsOf(text), worth })),
  }));
  const known = [...new Set(entries.flatMap(({ phrases }) => phrases.flatMap(({ stems }) => stems)))];
  const groups = alike.map(stemsOf);
  return (text) => {
    const typed = stemsOf(text.slice(0, 200)).map((word, index, all) => meaningsOf(word, index, all, known, groups));
    const found = ({ stems, worth }) => typed.map((meant) => worth * Math.max(0, ...stems.map((each) => meant.get(each) ?? 0)));
    const covered = ({ stems }) => sum(stems.map((each) => Math.max(0, ...typed.map((meant) => meant.get(each) ?? 0)))) / (stems.length || 1);
    const worths = entries.map(({ phrases }) => phrases.map(found).reduce((best, each) => best.map((worth, at) => Math.max(worth, each[at]))));
    const rarity = typed.map((_, at) => Math.log(1 + entries.length / (1 + sum(worths.map((each) => each[at])))));
    const weighed = (each) => sum(each.map((worth, at) => worth * rarity[at]));
    const scored = entries.map(({ code, fit, phrases }, index) => ({
      code, whole: worths[index].every(Boolean),
      score: fit * (weighed(worths[index]) + Math.max(...phrases.map((each) => weighed(found(each)) * (1 + covered(each))))),
    })).filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
    return scored.filter(({ whole, score }) => whole || score >= NEARLY_AS_GOOD * scored[0].score).map(({ code }) => code);
  };
}
