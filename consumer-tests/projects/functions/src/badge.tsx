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
