// The buttons that save a figure. Nothing else on the page needs a script.

const PNG_SCALE = 3;

const svgOf = (figure) => new XMLSerializer().serializeToString(figure.querySelector("svg"));

const contents = {
  // Excel takes a file for UTF-8 only if it starts with this mark.
  csv: (figure) => new Blob(["\ufeff", figure.dataset.csv.replaceAll("\n", "\r\n")], { type: "text/csv" }),
  svg: (figure) => new Blob([svgOf(figure)], { type: "image/svg+xml" }),
  async png(figure) {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(svgOf(figure))}`;
    await image.decode();
    const size = { width: PNG_SCALE * image.width, height: PNG_SCALE * image.height };
    const canvas = Object.assign(document.createElement("canvas"), size);
    canvas.getContext("2d").drawImage(image, 0, 0, size.width, size.height);
    return new Promise((resolve) => canvas.toBlob(resolve));
  },
};

for (const button of document.querySelectorAll("button")) {
  button.onclick = async () => {
    const [figure, { format }] = [button.closest("figure"), button.dataset];
    const href = URL.createObjectURL(await contents[format](figure));
    Object.assign(document.createElement("a"), { href, download: `${figure.id}.${format}` }).click();
  };
}
