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
    { name: 'it answers twice', edit: ['else res', 'res'], message: 'status(401)' },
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
      edit: ['router.when(r => r.ngOnDestroy()).ignores();', ''],
      message: 'Router.ngOnDestroy() was called',
    },
  ],
};
