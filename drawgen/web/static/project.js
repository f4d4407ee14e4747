// The open project: its data, the text that it came from, and the files that go with it.
import { recall, recallFiles, remember, rememberFiles } from "./memory.js";
import { ask, withFiles } from "./server.js";

export let project = recall("project");
export const keep = () => remember("project", project);

export async function open(files) {
  const { slips, ...opened } = await ask("open", withFiles(files));
  await rememberFiles("project", files);
  project = { ...opened, unsaved: false };
  keep();
  return slips;
}

// With no new files, this gives the old ones to a server that was started anew.
export async function attach(more = []) {
  const beside = project.path.replace(/[^/]*$/, "");
  const files = [...(await recallFiles("project")), ...more.map((file) => new File([file], beside + file.name))];
  const { folder, files: names } = await ask("open", withFiles(files));
  await rememberFiles("project", files);
  Object.assign(project, { folder, files: names });
  keep();
}

export async function send(path, more = {}) {
  try {
    return await ask(path, { ...project, ...more });
  } catch (error) {
    if (error.status !== 410) throw error;
    await attach();
    return ask(path, { ...project, ...more });
  }
}
