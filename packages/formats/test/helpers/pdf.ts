import { decodePDFRawStream, PDFDocument, PDFName } from 'pdf-lib';

const streamText = (stream) => Buffer.from(decodePDFRawStream(stream).decode()).toString('latin1');
const fromUtf16 = (hex) => Buffer.from(hex, 'hex').swap16().toString('utf16le');

/** Each page's texts with their places, decoded through the embedded fonts as a viewer would. */
export async function pdfPages(bytes) {
  const document = await PDFDocument.load(bytes);
  return document.getPages().map(({ node }) => {
    const lettersOf = (name) => {
      const map = node
        .Resources()
        .lookup(PDFName.of('Font'))
        .lookup(PDFName.of(name))
        .lookup(PDFName.of('ToUnicode'));
      const pairs = [...streamText(map).matchAll(/<(\w{4})> <(\w+)>/g)];
      return new Map(pairs.map(([, glyph, code]) => [glyph.toUpperCase(), fromUtf16(code)]));
    };
    const fonts = { regular: lettersOf('regular'), bold: lettersOf('bold') };
    const streams = node.Contents().asArray();
    const content = streams.map((reference) => streamText(document.context.lookup(reference))).join('\n');
    return [...content.matchAll(/\/(\w+) \S+ Tf (\S+) (\S+) Td <(\w+)>/g)].map(([, font, x, y, hex]) => ({
      x: Number(x),
      y: Number(y),
      text: hex.replace(/.{4}/g, (glyph) => fonts[font].get(glyph.toUpperCase())),
    }));
  });
}
