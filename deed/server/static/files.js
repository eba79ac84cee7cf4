// Reads a chosen or dropped file, and hands the result back as a download.

const LARGEST_FILE = 6_000_000; // As base64 and with its text, it must fit into one request.

export async function encodeFile(file) {
  if (file.size > LARGEST_FILE) throw new Error(`${file.name} is larger than 6 MB.`);
  const reader = new FileReader();
  await new Promise((resolve, reject) => {
    reader.onload = resolve;
    reader.onerror = () => reject(new Error(`${file.name} cannot be read. Is it a folder?`));
    reader.readAsDataURL(file);
  });
  return { name: file.name, content: reader.result.split("base64,")[1] ?? "" };
}

/** "essay.docx" gives "essay-corrected.docx", or with another `extension` that one. */
export function correctedName(name, extension) {
  const [, stem, own = ""] = name.match(/^(.+?)(\.[^.]*)?$/s);
  return `${stem}-corrected${extension ?? own}`;
}

export function download(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Call `take` with the data and the target of a drop of files anywhere. Dragged text is left to the editor. */
export function onDrop(take) {
  for (const type of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop" && event.dataTransfer.files.length) take(event.dataTransfer, event.target);
    });
  }
}

/** Let a button choose files with a hidden input. */
export function onChoice(button, input, take) {
  button.addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    const files = [...input.files];
    input.value = ""; // Choosing the same file again must open it again.
    if (files.length) take(files);
  });
}
