import { FileText, Upload } from 'lucide-preact';
import type { VNode } from 'preact';
import sample from '../../../../examples/markov/ecoli-fragment.fa?raw';
import { FileButton } from '../controls/file-button.js';
import { fileSize } from '../text/quantities.js';

interface Props {
  readonly chosen: readonly File[];
  readonly multiple?: boolean;
  readonly onChoose: (files: File[]) => void;
}

/** Shows the sequence files in hand, and asks for others. The whole page takes a drop. */
export function SequencePicker({ chosen, multiple, onChoose }: Props): VNode {
  return (
    <div class="picker">
      {chosen.length === 0 ? (
        <div class="invitation">
          <Upload />
          <p>Drop {multiple ? 'sequence files' : 'the observed sequences'} here</p>
          <small>FASTA, FASTQ, GenBank or EMBL, plain or gzipped</small>
        </div>
      ) : (
        <ul>
          {chosen.map(({ name, size }, index) => (
            <li key={index}>
              <FileText /> <span>{name}</span> <small>{fileSize(size)}</small>
            </li>
          ))}
        </ul>
      )}
      <div class="actions">
        <FileButton multiple={multiple} onChoose={onChoose}>
          Choose {multiple ? 'files' : 'a file'}…
        </FileButton>
        {chosen.length === 0 && (
          <button
            type="button"
            class="button quiet"
            onClick={() => onChoose([new File([sample], 'ecoli-fragment.fa')])}
          >
            <span>
              Use a piece of <i>E. coli</i>
            </span>
          </button>
        )}
      </div>
    </div>
  );
}
