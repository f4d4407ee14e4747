// What outlives a reload: small things in local storage, and the user's files in IndexedDB.

export const recall = (name) => JSON.parse(localStorage.getItem(`drawgen.${name}`));
export const remember = (name, value) => localStorage.setItem(`drawgen.${name}`, JSON.stringify(value));

const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function shelf(mode) {
  const opening = indexedDB.open("drawgen");
  opening.onupgradeneeded = () => opening.result.createObjectStore("files");
  return (await settled(opening)).transaction("files", mode).objectStore("files");
}

export const recallFiles = async (name) => (await settled((await shelf("readonly")).get(name))) ?? [];

// Copies are kept, since a chosen file cannot be read again once it changes on disk.
export async function rememberFiles(name, files) {
  const copies = await Promise.all(files.map(async (file) => new File([await file.arrayBuffer()], file.name)));
  await settled((await shelf("readwrite")).put(copies, name));
}
