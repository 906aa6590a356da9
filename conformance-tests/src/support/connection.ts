export interface Connection {
  send(text: string): string;
  close(): string;
}
