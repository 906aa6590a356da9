import {
  anyCall,
  spyOn,
  spyOnFunction,
  spyOnModule,
  times,
  UnexpectedCallError,
} from '@semantic-mocking/abstractions';
import { used, withFunctions } from '../../support/call-site.ts';
import { rule, type Case } from '../../support/case.ts';
import { caught } from '../../support/caught.ts';
import { equal, fails, isError, refuses, same } from '../../support/check.ts';

/** A function with members, as an axios instance is. */
function createClient() {
  const client = (url: string) => `real ${url}`;
  return Object.assign(client, { get: (url: string) => `got ${url}` });
}

type Props = { label: string; ref?: object };
type Component = (props: Props) => string;

// What React's `memo` and `forwardRef` give, and how React renders them. The types too call them functions.
const memo = (type: Component) => ({ $$typeof: Symbol.for('react.memo'), type }) as unknown as Component;
const forwardRef = (render: (props: Props, ref: unknown) => string) =>
  ({ $$typeof: Symbol.for('react.forward_ref'), render }) as unknown as Component;

function render(component: Component, { ref, ...props }: Props): string {
  const parts = component as { type?: Component; render?(props: Props, ref: unknown): string };
  if (parts.type) return render(parts.type, { ...props, ...(ref && { ref }) });
  return parts.render ? parts.render(props, ref ?? null) : component(props);
}

export const i6CallableTargets: Case[] = rule('I6', {
  'a strict spyOn of a function with members cannot tell that there was no other call'() {
    const client = createClient();
    const spy = spyOn(client, { unarranged: 'throw' });
    client('/users');
    spy.verify(c => anyCall(c.get), times.never);
    refuses(() => spy.verifyNoOtherCalls(), 'a call of the function itself would go unnoticed');
    refuses(() => spy.calls(), 'spyOnFunction(client)');
    refuses(() => spy.verify(c => c('/users'), times.never), 'use spyOnFunction');
    spy.restore();
    spyOn(client, ['get'], { unarranged: 'throw' }).verifyNoOtherCalls();
  },
  'a module that is a function has its own calls seen too': () =>
    withFunctions(true, () => {
      const client = createClient();
      const spy = spyOnModule(client, { unarranged: 'throw' });
      isError(
        caught(() => used(client)('/users')),
        UnexpectedCallError,
      );
      fails(() => spy.verifyNoOtherCalls(), "('/users')");
      spy.when(m => m('/users')).returns('arranged');
      spy.when(m => m.get('/users')).returns('arranged too');
      equal([used(client)('/users'), used(client.get)('/users')], ['arranged', 'arranged too']);
      spy.verify(m => m('/users'), 2);
    }),
  'memo and forwardRef components are spied on like plain ones, and are as they were afterwards': () =>
    withFunctions(true, () => {
      const ref = {};
      const withRef = () => forwardRef(({ label }, given) => `${label}${given === ref ? ' with ref' : ''}`);
      const components = { Memo: memo(({ label }) => label), Input: withRef(), Both: memo(withRef()) };
      const before = Object.values(components).map(component => Object.entries(component));

      const strict = spyOnModule(components, { unarranged: 'throw' });
      for (const component of Object.values(components))
        isError(
          caught(() => render(component, { label: 'a' })),
          UnexpectedCallError,
        );
      strict.verify(m => m.Input({ label: 'a' }), times.once);
      strict.restore();

      for (const component of Object.values(components)) {
        const [lower, spy] = [spyOnFunction(component), spyOnFunction(component)];
        spy.when(f => f({ label: 'a' })).returns('arranged');
        equal([render(component, { label: 'a' }), render(component, { label: 'b' })], ['arranged', 'b']);
        lower.restore();
        fails(() => spy.verify(f => anyCall(f), times.never));
        spy.restore();
      }
      const input = spyOnFunction(components.Both);
      same(render(components.Both, { label: 'c', ref }), 'c with ref');
      input.verify(f => f({ label: 'c', ref }), times.once);
      input.restore();
      equal(
        Object.values(components).map(component => Object.entries(component)),
        before,
      );
    }),
});
