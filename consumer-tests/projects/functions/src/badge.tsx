import { forwardRef, memo } from 'react';

export function Price({ amount }: { amount: number }) {
  return <b>{amount}</b>;
}

export function Badge() {
  return (
    <p>
      <Price amount={7} />
    </p>
  );
}

export const Total = memo(function Total({ amount }: { amount: number }) {
  return <u>{amount}</u>;
});

export const Field = forwardRef<HTMLInputElement, { name: string }>((props, ref) => (
  <input {...props} ref={ref} />
));

export function Form() {
  return (
    <form>
      <Field name="tip" />
      <Total amount={9} />
    </form>
  );
}
