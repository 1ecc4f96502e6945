// Ink lays the screen out, and this paints it. Left to itself, ink wipes the scrollback with every frame that
// fills the window, and draws nothing where CI is set.
const CSI = '\u001b[';
/** The alternate screen, no cursor, no wrapping at the edge, and pastes marked as such. */
const ENTER = `${CSI}?1049h${CSI}?25l${CSI}?7l${CSI}?2004h`;
const LEAVE = `${CSI}0m${CSI}?2004l${CSI}?7h${CSI}?25h${CSI}?1049l`;

export class Terminal {
  private painted: string[] = [];
  private isEntered = false;

  constructor(
    private readonly input: NodeJS.ReadStream,
    private readonly output: NodeJS.WriteStream,
  ) {}

  get size(): { columns: number; rows: number } {
    return { columns: this.output.columns || 80, rows: this.output.rows || 24 };
  }

  enter(): void {
    this.isEntered = true;
    this.input.setRawMode(true);
    this.output.write(ENTER);
    this.forget();
  }

  leave(): void {
    if (!this.isEntered) return;
    this.isEntered = false;
    this.output.write(LEAVE);
    this.input.setRawMode(false);
  }

  /** The next frame is painted whole. */
  forget(): void {
    this.painted = [];
  }

  /** Writes only the rows that changed. */
  paint(frame: string): void {
    if (!this.isEntered) return;
    const lines = frame.split('\n');
    const rows = Array.from({ length: this.size.rows }, (_, at) => lines[at] ?? '');
    const changes = rows
      .map((row, at) => (row === this.painted[at] ? '' : `${CSI}${at + 1}H${CSI}2K${row}`))
      .join('');
    this.painted = rows;
    if (changes) this.output.write(`${CSI}?2026h${changes}${CSI}?2026l`);
  }
}
