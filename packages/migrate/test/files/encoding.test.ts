import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode } from '../../src/files/encoding.ts';

const TEXT = "const name = 'Zoë';\r\n";

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['big-endian UTF-16 without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['a legacy code page', Buffer.from(TEXT, 'latin1')],
])('%s is read, and written back the same', (_, bytes) => {
  const decoded = decode(bytes);
  expect(decoded.text).toBe(TEXT);
  expect(encode(decoded)).toEqual(bytes);
});

test('any bytes come back as they were', () => {
  const marks = fc.constantFrom<number[]>([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  fc.assert(
    fc.property(marks, fc.uint8Array(), (mark, body) => {
      const bytes = Buffer.of(...mark, ...body);
      expect(encode(decode(bytes))).toEqual(bytes);
    }),
  );
});

test('a character that the code page lacks is refused', () => {
  const { encoding } = decode(Buffer.from(TEXT, 'latin1'));
  expect(encode({ text: '→', encoding })).toBeUndefined();
});
