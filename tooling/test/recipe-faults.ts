/** A mistake in one file of a recipe, and a part of the message that the recipe must then fail with. */
export interface Fault {
  readonly name: string;
  readonly edit: readonly [from: string, to: string];
  readonly message: string;
}

/** The faults of each recipe, by its heading. Most break the tested code, and the rest are the traps that the page names. */
export const FAULTS: Record<string, Fault[]> = {
  'An Express handler': [
    {
      name: 'a visitor gets 200',
      edit: ['res.status(401)', 'res.status(200)'],
      message: 'Expected res.status(401)',
    },
    {
      name: 'the status comes too late',
      edit: ['status(200).json({ name: req.user.name })', 'json({ name: req.user.name }).status(200)'],
      message: 'after res.status(200)',
    },
    { name: 'it answers twice', edit: ['else res', 'res'], message: 'the only call of json' },
    {
      name: 'the trap of a truthy user',
      edit: ["unknownMembers: 'absent', ", ''],
      message: 'Expected res.status(401)',
    },
  ],
  'A NestJS service': [
    {
      name: 'the filter is lost',
      edit: ['.where({ paid: false }).orderBy', '.orderBy'],
      message: 'where({ paid: false })',
    },
    {
      name: 'the mail names no invoice',
      edit: ['Invoice ${id}', 'An invoice'],
      message: "got 'An invoice is due.'",
    },
  ],
  'A database transaction': [
    {
      name: 'the credit is outside of it',
      edit: ['tx.increment', 'db.createEntityManager().increment'],
      message: 'createEntityManager()',
    },
    {
      name: 'the wrong account is credited',
      edit: ["await tx.increment('account', { id: to }", "await tx.increment('account', { id: from }"],
      message: 'expected 2, got 1',
    },
    {
      name: 'the error is swallowed',
      edit: ['cents);\n  });', 'cents).catch(() => {});\n  });'],
      message: 'instead of rejecting',
    },
  ],
  'A Prisma client': [
    {
      name: 'a post costs two credits',
      edit: ['authorId }, data: { credits: { decrement: 1', 'authorId }, data: { credits: { decrement: 2'],
      message: 'at data.credits.decrement: expected 1, got 2',
    },
    {
      name: 'it posts for another user too',
      edit: [
        'await tx.post.create(',
        'await tx.post.create({ data: { authorId: 2, title } }); await tx.post.create(',
      ],
      message: 'to be the only call of create',
    },
    {
      name: 'it posts before it looks at the credits',
      edit: [
        '(user.credits < 0) throw',
        '(user.credits < 0 && !(await tx.post.create({ data: { authorId, title } }))) throw',
      ],
      message: 'db.post.create(any arguments) never',
    },
    {
      name: 'the posts are not loaded',
      edit: ['{ id }, include: { posts: true }', '{ id }'],
      message: "expected [] to deeply equal [ 'Tea' ]",
    },
  ],
  'A Stripe client': [
    {
      name: 'it cancels the first plan',
      edit: ['price.id === plan', 'price.id'],
      message: "expected 'sub_pro', got 'sub_basic'",
    },
    {
      name: 'it cancels again',
      edit: [' || subscription.cancel_at', ''],
      message: 'stripe.subscriptions.update(any arguments) never',
    },
    {
      name: "it lists everyone's subscriptions, which the guard shows",
      edit: ['list({ customer })', 'list({})'],
      message: 'subscriptions.list({})',
    },
  ],
  'An AWS SDK client': [
    {
      name: 'the body is lost',
      edit: ["'reports', Key, Body }", "'reports', Key }"],
      message: 'at input.Body',
    },
    {
      name: 'a report is overwritten, with options',
      edit: ['} catch', "await s3.send(new PutObjectCommand({ Bucket: 'reports', Key, Body }), {}); } catch"],
      message: 'storedNothing() failed',
    },
  ],
  'A React component': [
    {
      name: 'the saved city is not read',
      edit: ["localStorage.getItem('city') ?? ", ''],
      message: "fetch('/weather/Ulm')",
    },
    {
      name: 'the city is not saved',
      edit: ["localStorage.setItem('city', city);", ''],
      message: "setItem('city', 'Oslo')",
    },
    {
      name: 'the weather is not fetched again',
      edit: ['[city]);', '[]);'],
      message: 'Unable to find an element with the text: 9 °C',
    },
  ],
  'A React hook': [
    {
      name: 'the late answer wins',
      edit: ['request.signal.aborted || ', ''],
      message: "expected [ 'Tea', 'Toast' ] to deeply equal [ 'Tea' ]",
    },
    {
      name: 'it searches again for its own answer',
      edit: ['[catalog, text]', '[catalog, text, titles]'],
      message: 'catalog.search(any arguments) 2 times, but it happened 3',
    },
  ],
  'A callback prop': [
    { name: 'the spaces stay', edit: ['name.trim()', 'name'], message: "expected 'Ada', got ' Ada '" },
    { name: 'an empty name is saved', edit: ['name && ', ''], message: 'onSave(any arguments) never' },
    {
      name: 'the error is swallowed',
      edit: ['catch(setError)', 'catch(() => {})'],
      message: 'Unable to find role="alert"',
    },
  ],
  'An RxJS stream': [
    {
      name: 'it stays with the first user',
      edit: ['session.profile(user)', 'session.profile(1)'],
      message: "expected [ 'Hello, Ada.', 'Hello, Ada.' ]",
    },
    {
      name: 'the trap of of(double)',
      edit: ["{ unknownMembers: 'absent' }", ''],
      message: 'expected [] to deeply equal',
    },
    {
      name: 'the trap of an event on subscribe',
      edit: [', props: { user$ } });', ' }); m.event(s => s.user$.subscribe);'],
      message: "Cannot read properties of undefined (reading 'subscribe')",
    },
  ],
  'An Angular service': [
    { name: 'the items are lost', edit: ['{ items }));', '{}));'], message: "post('/orders', {})" },
    {
      name: 'it shows the list',
      edit: ["['/orders', id]", "['/orders']"],
      message: "navigate(['/orders', 7])",
    },
    {
      name: 'the trap of ngOnDestroy',
      edit: ["router.when('ngOnDestroy').ignores();", ''],
      message: 'Router.ngOnDestroy() was called',
    },
  ],
  'Angular signals': [
    { name: 'shipping is free', edit: [', this.shipping)', ', 0)'], message: 'expected 10 to be 15' },
    {
      name: 'the cart stays full',
      edit: ['this.cart.clear();', ''],
      message: 'Expected Cart.clear(any arguments) once',
    },
    {
      name: 'the trap of an arranged signal',
      edit: [
        'mock(Cart, { props: { prices } }));',
        "mock(Cart)); cart.when('prices').returns([10], [10, 20]);",
      ],
      message: 'expected 15 to be 35',
    },
  ],
};
