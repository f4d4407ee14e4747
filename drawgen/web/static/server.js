// Requests to our own server. A refusal is thrown with its faults.
import { recall, remember } from "./memory.js";
import { language, say } from "./words.js";

const LARGEST = 200e6;

export class Refusal extends Error {
  constructor(faults, status = 0) {
    super(faults[0].message);
    Object.assign(this, { faults, status });
  }
}

export const faultsOf = (error) => error.faults ?? [{ key: "", message: String(error) }];

export async function ask(path, body) {
  const json = body && !(body instanceof FormData);
  const headers = { "X-Drawgen": "1", ...(json && { "Content-Type": "application/json" }) };
  const options = body && { method: "POST", headers, body: json ? JSON.stringify(body) : body };
  const response = await fetch(`/api/${path}?language=${language()}`, options).catch(() => {
    throw new Refusal([{ key: "", message: say("offline") }]);
  });
  const isJson = response.headers.get("Content-Type")?.includes("json");
  if (response.ok) return isJson ? response.json() : response.blob();
  throw new Refusal(isJson ? (await response.json()).faults : [{ key: "", message: response.statusText }], response.status);
}

export function withFiles(files, form = new FormData()) {
  if (files.reduce((sum, file) => sum + file.size, 0) > LARGEST) throw new Refusal([{ key: "", message: say("tooLarge") }]);
  for (const file of files) form.append("files", file);
  return form;
}

// Follows a job to its end, showing its progress. With no `start`, it is the job of this name from before a reload.
export async function follow(name, box, start) {
  const [bar, words] = box.children;
  if (!start && !recall(name)) return null;
  bar.removeAttribute("value");
  words.textContent = say("working");
  box.hidden = false;
  try {
    if (start) remember(name, (await start()).job);
    const job = recall(name);
    while (job === recall(name)) {
      const state = await ask(`jobs/${job}`);
      if (state.faults) throw new Refusal(state.faults);
      if (state.result) return { address: `/api/jobs/${job}`, ...state.result };
      if (state.total) {
        Object.assign(bar, { max: state.total, value: state.done });
        words.textContent = state.stage ? `${state.stage}…` : `${state.done} / ${state.total}`;
      }
      await new Promise((resolve) => setTimeout(resolve, 200));
    }
  } catch (error) {
    remember(name, null);
    if (start) throw error;
  } finally {
    box.hidden = true;
  }
  return null;
}
