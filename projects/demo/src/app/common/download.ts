/** Long enough for any browser to have started the download. */
const ADDRESS_LIFE = 60_000;

/** Hands a file to the browser, to save under this name. */
export function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_LIFE);
}
