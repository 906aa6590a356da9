import { expect } from 'vitest';

// Vitest's own matchers need its runner. These only compare, and ignore how the lines are indented.

const withoutIndents = text => text.trim().replace(/^ +/gm, '');

function compare(context, value, snapshot) {
  const options = { min: false, printBasicPrototype: false, escapeString: false, maxLength: Infinity };
  const printed = context.utils.stringify(value, Infinity, options);
  return { pass: withoutIndents(printed) === withoutIndents(snapshot), message: () => `It is ${printed}` };
}

expect.extend({
  toMatchInlineSnapshot(value, snapshot) {
    return compare(this, value, snapshot);
  },
  toThrowErrorMatchingInlineSnapshot(action, snapshot) {
    if (this.promise === 'rejects') return compare(this, action, snapshot);
    try {
      action();
    } catch (error) {
      return compare(this, error, snapshot);
    }
    return { pass: false, message: () => 'It threw nothing.' };
  },
});
