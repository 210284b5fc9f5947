import { useEffect, useState } from 'preact/hooks';

/** Takes a file that is dropped anywhere on the page, and says whether one is being held over it. */
export function useDrops(onFile: (file: File) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const parting = new AbortController();
    const on = (name: 'dragover' | 'dragleave' | 'drop', listener: (event: DragEvent) => void): void => {
      const withFiles = (event: DragEvent): void => {
        // A dialog's own field for a file takes a drop by itself.
        const isForField = event.target instanceof HTMLInputElement && event.target.type === 'file';
        if (!event.dataTransfer?.types.includes('Files') || isForField) return setOver(false);
        event.preventDefault();
        listener(event);
      };
      addEventListener(name, withFiles, { signal: parting.signal });
    };
    on('dragover', () => setOver(true));
    on('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    on('drop', ({ dataTransfer }) => {
      setOver(false);
      const file = dataTransfer?.files.item(0);
      if (file) onFile(file);
    });
    return () => parting.abort();
  }, []);
  return isOver;
}
