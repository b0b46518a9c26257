import { decodeText, InputError } from '@genrgens/core';
import { decodeStream, textFormatOf } from '@genrgens/core/decoding';
import type { ModelFile } from '../../project/project.js';
import { isTranslated } from '../load.js';
import type { Job } from '../protocol.js';

/** How much of a file decides what it is, in characters. */
const OPENING = 65_536;

async function readOpening(file: File): Promise<string> {
  let text = '';
  for await (const piece of decodeStream(file)) {
    text += new TextDecoder().decode(piece);
    if (text.length >= OPENING) break;
  }
  return text.slice(0, OPENING);
}

async function holdsSequences(file: File): Promise<boolean> {
  const text = await readOpening(file);
  const format = textFormatOf(text);
  // Bare letters are a sequence. Anything else may be a description file with a mistake, to mend in the editor.
  if (!format) return /\S/.test(text) && !text.includes('=');
  // A PROSITE entry opens as an EMBL file does.
  if (format.name === 'description' || isTranslated({ name: file.name, text })) return false;
  if (!format.hint) return true;
  throw new InputError({
    message: `${file.name}: this is ${format.kind}, neither a description file nor a sequence file`,
    hint: format.name === 'meme' ? 'Make a description file of it with genrgens convert.' : format.hint,
  });
}

/** Tells sequence files, which are left unread, from description files, which are decoded. */
export const open: Job<'open'> = async (files, { progress }) => {
  const descriptions: ModelFile[] = [];
  const sequenceFiles: number[] = [];
  for (const [index, file] of files.entries()) {
    const { name } = file;
    progress('opening', index, files.length);
    if (await holdsSequences(file)) sequenceFiles.push(index);
    else descriptions.push({ name, text: decodeText(new Uint8Array(await file.arrayBuffer()), name) });
  }
  return { descriptions, sequenceFiles };
};
