// What a student has typed and solved in practice. It never leaves this browser.
const KEY = "codexam-practice";
const MOST_DRAFTS = 50; // problems

export function progress() {
  const empty = { solved: [], drafts: {} };
  try {
    return { ...empty, ...JSON.parse(localStorage.getItem(KEY)) };
  } catch {
    return empty;
  }
}

function update(changes) {
  try {
    localStorage.setItem(KEY, JSON.stringify({ ...progress(), ...changes }));
  } catch {} // storage may be off or full, and practice works without it
}

export function keepDraft(problem, answers) {
  const others = Object.entries(progress().drafts).filter(([name]) => name !== problem);
  update({ drafts: Object.fromEntries([...others, [problem, answers]].slice(-MOST_DRAFTS)) });
}

// A topic is known by the version of its definition, as one address may serve several specs in turn.
export const noteSolved = (version) => update({ solved: [...new Set([...progress().solved, version])] });

export const forget = () => update({ solved: [], drafts: {} });
