// Refuses too many files, or too large, before they are sent.

const field = document.querySelector("input[type=file]");

field.addEventListener("change", () => {
  const { mostFiles, mostBytes } = field.dataset;
  const bytes = [...field.files].reduce((sum, file) => sum + file.size, 0);
  let fault = "";
  if (field.files.length > mostFiles) fault = `Choose at most ${mostFiles} files at a time.`;
  else if (bytes > mostBytes) fault = `This is over the limit of ${mostBytes / 1e6} MB at a time.`;
  field.setCustomValidity(fault);
  field.reportValidity();
});
