import { Check, Copy } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';

/** Milliseconds for which the button shows that it has copied. */
const ACKNOWLEDGEMENT = 1500;

export function CopyButton({ label, text }: { label: string; text: string }): VNode | null {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), ACKNOWLEDGEMENT);
    return () => clearTimeout(timer);
  }, [copied]);

  // Browsers offer the clipboard only to pages from loopback or over TLS.
  if (!navigator.clipboard) return null;
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(text).then(
      () => setCopied(true),
      () => setCopied(false),
    );
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} onClick={copy}>
      {copied ? <Check /> : <Copy />}
    </button>
  );
}
